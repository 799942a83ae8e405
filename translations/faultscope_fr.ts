<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
<context>
    <name>About</name>
    <message>
        <source>Fault diagnosis of timed systems, after F. Cassez, “Dynamic Observers for Fault Diagnosis of Timed Systems” (2010).

Built with Qt %1, Graphviz, CaDiCaL and GMP.</source>
        <translation>Diagnostic de fautes des systèmes temporisés, d’après F. Cassez, «&#xa0;Dynamic Observers for Fault Diagnosis of Timed Systems&#xa0;» (2010).

Réalisé avec Qt %1, Graphviz, CaDiCaL et GMP.</translation>
    </message>
</context>
<context>
    <name>CostWords</name>
    <message>
        <source>%1 per step</source>
        <translation>%1 par pas</translation>
    </message>
    <message>
        <source>%1 per time unit</source>
        <translation>%1 par unité de temps</translation>
    </message>
    <message>
        <source>There is no mean cost, because time cannot pass for ever.</source>
        <translation>Il n’y a pas de coût moyen, car le temps ne peut pas s’écouler indéfiniment.</translation>
    </message>
    <message>
        <source>In the long run it costs at least %1, and there is no upper limit.</source>
        <translation>À long terme, le coût est d’au moins %1, sans borne supérieure.</translation>
    </message>
    <message>
        <source>In the long run it costs %1.</source>
        <translation>À long terme, le coût est de %1.</translation>
    </message>
    <message>
        <source>In the long run it costs between %1 and %2.</source>
        <translation>À long terme, le coût est compris entre %1 et %2.</translation>
    </message>
</context>
<context>
    <name>DiagramCommands</name>
    <message>
        <source>Observer in TChecker&apos;s format</source>
        <translation>Observateur au format TChecker</translation>
    </message>
    <message>
        <source>Add Automaton</source>
        <translation>Ajouter un automate</translation>
    </message>
    <message>
        <source>Add Observer</source>
        <translation>Ajouter un observateur</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>“%1” could not be renamed.</source>
        <translation>Impossible de renommer «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Import Observer</source>
        <translation>Importer un observateur</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Export Observer</source>
        <translation>Exporter l’observateur</translation>
    </message>
    <message>
        <source>“%1” could not be saved.</source>
        <translation>Impossible d’enregistrer «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Add Specification</source>
        <translation>Ajouter une spécification</translation>
    </message>
    <message>
        <source>All models</source>
        <translation>Tous les modèles</translation>
    </message>
    <message>
        <source>Import Specification</source>
        <translation>Importer une spécification</translation>
    </message>
</context>
<context>
    <name>Estimate</name>
    <message>
        <source>Verdict on %1</source>
        <translation>Verdict sur %1</translation>
    </message>
    <message>
        <source>Verdict: %1.</source>
        <translation>Verdict&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Diagnoser&apos;s own alarm</source>
        <translation>Alarme du diagnostiqueur</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>faulty</source>
        <translation>fautif</translation>
    </message>
    <message>
        <source>uncertain</source>
        <translation>incertain</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>impossible</translation>
    </message>
    <message>
        <source>Foreseen: %1.</source>
        <translation>Prévue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Foreseen</source>
        <translation>Faute prévue</translation>
    </message>
    <message>
        <source>%1, foreseen</source>
        <translation>%1, prévue</translation>
    </message>
</context>
<context>
    <name>Event</name>
    <message>
        <source>observable</source>
        <translation>observable</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>caché</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>faute</translation>
    </message>
    <message>
        <source>shared</source>
        <translation>partagé</translation>
    </message>
    <message>
        <source>independent</source>
        <translation>indépendant</translation>
    </message>
    <message>
        <source>handshake</source>
        <translation>rendez-vous</translation>
    </message>
    <message>
        <source>broadcast</source>
        <translation>diffusion</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Figure 1 of the paper</source>
        <translation>Figure 1 de l’article</translation>
    </message>
    <message>
        <source>Cassez’s example: the fault shows only in what follows it, and when.
Run finds that every fault is detected within 3 time units. Untick the sensors a and c, check again, and step through the two runs that now look alike. Then see the plant through Timed, which keeps one sensor on at a time.</source>
        <translation>L’exemple de Cassez&#xa0;: la faute ne se voit qu’à ce qui la suit, et à quel moment.
Lancer établit que toute faute est détectée en 3 unités de temps. Décochez les capteurs a et c, revérifiez, et parcourez les deux exécutions devenues indiscernables. Observez ensuite le procédé par Timed, qui n’active qu’un capteur à la fois.</translation>
    </message>
    <message>
        <source>Pump and valve</source>
        <translation>Pompe et vanne</translation>
    </message>
    <message>
        <source>Two fault types to tell apart: a valve that sticks, and a motor that burns out.
Run finds that both are detected and told apart within 39 time units. Untick pressure and check again: a stuck valve now looks like a dead motor. Then ask for the fewest sensors.</source>
        <translation>Deux types de faute à distinguer&#xa0;: une vanne qui se bloque et un moteur qui grille.
Lancer établit que les deux sont détectées et distinguées en 39 unités de temps. Décochez pressure et revérifiez&#xa0;: une vanne bloquée ressemble alors à un moteur grillé. Demandez ensuite le minimum de capteurs.</translation>
    </message>
    <message>
        <source>Level crossing</source>
        <translation>Passage à niveau</translation>
    </message>
    <message>
        <source>A barrier that can jam while it is up. As drawn, that is not diagnosable.
Run, and step through the pair: if no train ever comes, nobody notices. Give the location far of Train the invariant x &lt;= 30 and check again: the fault is now detected within 34 time units.</source>
        <translation>Une barrière qui peut se coincer en position haute. En l’état, ce n’est pas diagnosticable.
Lancez, puis parcourez la paire&#xa0;: si aucun train ne vient, personne ne s’en aperçoit. Donnez à la localité far de Train l’invariant x &lt;= 30 et revérifiez&#xa0;: la faute est alors détectée en 34 unités de temps.</translation>
    </message>
    <message>
        <source>Heartbeat protocol</source>
        <translation>Signal de vie</translation>
    </message>
    <message>
        <source>A node beats over a lossy link, and a watchdog restarts it when it falls silent.
Run finds that a crash is detected within 18 time units, from silence alone. In Declarations, raise MAX_LOST to 3 and check again: the watchdog may now restart a healthy node, and a crash can pass for bad luck.</source>
        <translation>Un nœud émet sur une liaison avec pertes&#xa0;; un chien de garde le relance s’il se tait.
Lancer établit qu’une panne est détectée en 18 unités de temps, par le seul silence. Dans Déclarations, portez MAX_LOST à 3 et revérifiez&#xa0;: le chien de garde peut alors relancer un nœud sain, et une panne peut passer pour de la malchance.</translation>
    </message>
    <message>
        <source>Bottling line</source>
        <translation>Ligne d’embouteillage</translation>
    </message>
    <message>
        <source>A nozzle that clogs, in a plant without clocks: delays count steps.
Run finds that the fault is detected within 5 steps. Untick accept and reject to see what the scales are for. Then tick them again, choose a mask under Events, and group the two: one lamp for both is no better than none.</source>
        <translation>Une buse qui se bouche, dans un procédé sans horloge&#xa0;: les délais se comptent en pas.
Lancer établit que la faute est détectée en 5 pas. Décochez accept et reject pour voir à quoi sert la balance. Puis recochez-les, choisissez un masque sous Événements et groupez-les&#xa0;: un seul voyant pour les deux ne vaut pas mieux qu’aucun.</translation>
    </message>
    <message>
        <source>Steriliser</source>
        <translation>Stérilisateur</translation>
    </message>
    <message>
        <source>Five sensors with costs, of which a good observer needs only one at a time.
Run finds that all four faults are told apart within 5 time units, and no sensor can be left out: the best fixed set costs 15 per time unit. Ask for the cheapest observer with delay 5, one clock and greatest constant 7: it costs 37/10, because the time of vacuum shows which programme runs. Without a clock the best costs 9.</source>
        <translation>Cinq capteurs payants, dont un bon observateur n’utilise qu’un à la fois.
Lancer établit que les quatre fautes sont distinguées en 5 unités de temps, et qu’aucun capteur n’est superflu&#xa0;: le meilleur ensemble fixe coûte 15 par unité de temps. Demandez l’observateur le moins coûteux avec un délai de 5, une horloge et 7 pour constante maximale&#xa0;: il coûte 37/10, car l’instant de vacuum révèle le programme en cours. Sans horloge, le meilleur coûte 9.</translation>
    </message>
    <message>
        <source>A light load is pumped down quickly and gets a flash of steam; a heavy one soaks until its core is hot. Each fault makes its phase end late, and the load is rejected.</source>
        <translation>Une charge légère est vite mise sous vide et reçoit un jet de vapeur&#xa0;; une charge lourde chauffe jusqu’à cœur. Chaque faute retarde la fin de sa phase, et la charge est rejetée.</translation>
    </message>
    <message>
        <source>Watches a, then both b and c.</source>
        <translation>Surveille a, puis à la fois b et c.</translation>
    </message>
    <message>
        <source>The time of a tells which of b and c can follow a fault.</source>
        <translation>L’instant de a indique lequel de b et c peut suivre une faute.</translation>
    </message>
    <message>
        <source>Drilling station</source>
        <translation>Poste de perçage</translation>
    </message>
    <message>
        <source>A drill that may bind, with a recording of its signals whose timestamps come late.
Press F6 and load the recording: rules turn its samples into events, and the alarm comes in the sixth hole. Set the latency to 0 there, and a late timestamp in the third hole raises a false one.</source>
        <translation>Un foret qui peut se coincer, avec un enregistrement de ses signaux aux horodatages tardifs.
Appuyez sur F6 et chargez l’enregistrement&#xa0;: des règles changent ses échantillons en événements, et l’alarme vient au sixième trou. Mettez-y la latence à 0, et un horodatage tardif au troisième trou en déclenche une fausse.</translation>
    </message>
    <message>
        <source>Worn bearing</source>
        <translation>Roulement usé</translation>
    </message>
    <message>
        <source>A bearing knocks now and then. A worn one knocks faster, heats up, and seizes.
Prediction finds that the seizure can be announced 6 time units ahead, from the rhythm of the knocks. Untick knock in Events and ask again: the heat alone gives a lead of 2.</source>
        <translation>Un roulement cogne de temps en temps. Usé, il cogne plus vite, chauffe et se grippe.
La prédiction montre que le grippage peut être annoncé 6 unités de temps à l’avance, d’après le rythme des coups. Décochez knock dans Événements et relancez&#xa0;: la chaleur seule donne une avance de 2.</translation>
    </message>
    <message>
        <source>Conveyor with two controllers</source>
        <translation>Convoyeur à deux contrôleurs</translation>
    </message>
    <message>
        <source>One controller sees parcels enter a belt, another sees them leave, and the two do not talk.
Neither controller can tell that the belt slips: a slow parcel looks like a late one. Under Conditions, tick enter for Site 2 as well and ask again: a slip is then detected within 4 time units.</source>
        <translation>Un contrôleur voit les colis entrer sur un tapis, un autre les voit sortir, sans se parler.
Aucun ne sait que le tapis patine&#xa0;: un colis lent ressemble à un colis tardif. Dans Conditions, cochez aussi enter pour le site 2 et relancez&#xa0;: un patinage est alors détecté en 4 unités de temps.</translation>
    </message>
</context>
<context>
    <name>ExportCommand</name>
    <message>
        <source>Draw FILE into OUT without a display: .svg, .pdf, .png, .dot or .tex.</source>
        <translation>Dessine FILE dans OUT sans affichage&#xa0;: .svg, .pdf, .png, .dot ou .tex.</translation>
    </message>
    <message>
        <source>Export only this automaton or observer.</source>
        <translation>N’exporte que cet automate ou cet observateur.</translation>
    </message>
    <message>
        <source>Export the document&apos;s most permissive observer.</source>
        <translation>Exporte l’observateur le plus permissif du document.</translation>
    </message>
    <message>
        <source>Export a confusing pair, also as .csv or .json.</source>
        <translation>Exporte une paire ambiguë, y compris en .csv ou .json.</translation>
    </message>
    <message>
        <source>Export the timeline of a confusing pair.</source>
        <translation>Exporte le chronogramme d’une paire ambiguë.</translation>
    </message>
    <message>
        <source>The delay that the pair is to exceed.</source>
        <translation>Le délai que la paire doit dépasser.</translation>
    </message>
    <message>
        <source>Export in the dark theme.</source>
        <translation>Exporte dans le thème sombre.</translation>
    </message>
    <message>
        <source>With --game: the chosen observer, the choices with few sensors, or all.</source>
        <translation>Avec --game&#xa0;: l’observateur choisi, les choix à peu de capteurs, ou tous.</translation>
    </message>
    <message>
        <source>Export without colours.</source>
        <translation>Exporte sans couleurs.</translation>
    </message>
    <message>
        <source>The whole game is too large to read. Try --choices chosen.</source>
        <translation>Le jeu entier est trop grand pour être lu. Essayez --choices chosen.</translation>
    </message>
</context>
<context>
    <name>FileDialog</name>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>Remplacer «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>A file of that name already exists.</source>
        <translation>Un fichier de ce nom existe déjà.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
</context>
<context>
    <name>LimitsDialog</name>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sans limite</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> Mio</translation>
    </message>
    <message>
        <source>An analysis that reaches a limit answers “unknown”. The memory includes the window&apos;s own.</source>
        <translation>Une analyse qui atteint une limite répond «&#xa0;inconnu&#xa0;». La mémoire comprend celle de la fenêtre.</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>&amp;Durée</translation>
    </message>
    <message>
        <source>&amp;Memory</source>
        <translation>&amp;Mémoire</translation>
    </message>
</context>
<context>
    <name>LogReplay</name>
    <message>
        <source>Time passes until %1.</source>
        <translation>Le temps s’écoule jusqu’à %1.</translation>
    </message>
    <message>
        <source>No run of the model fits the log from %1 on.</source>
        <translation>Aucune exécution du modèle n’est compatible avec le journal à partir de %1.</translation>
    </message>
    <message>
        <source>The first event that does not fit is %1, on line %2.</source>
        <translation>Le premier événement incompatible est %1, à la ligne %2.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dans %2</translation>
    </message>
    <message>
        <source>No event was due.</source>
        <translation>Aucun événement n’était attendu.</translation>
    </message>
    <message>
        <source>What could have come: %1.</source>
        <translation>Ce qui pouvait arriver&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 is foreseen at %2.</source>
        <translation>La faute %1 est prévue dès l’instant %2.</translation>
    </message>
    <message>
        <source>%1 has happened: the alarm is at %2.</source>
        <translation>La faute %1 s’est produite&#xa0;: alarme à l’instant %2.</translation>
    </message>
    <message>
        <source>No alarm for %1. It did not happen before %2.</source>
        <translation>Pas d’alarme pour %1. Elle ne s’est pas produite avant %2.</translation>
    </message>
    <message>
        <source>No alarm for %1. Last verdict: %2.</source>
        <translation>Pas d’alarme pour %1. Dernier verdict&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Rows that do not fit: %1. The diagnosis starts afresh after each.</source>
        <translation>Lignes incompatibles&#xa0;: %1. Le diagnostic repart après chacune.</translation>
    </message>
    <message>
        <source>Timestamps may be up to %1 late.</source>
        <translation>Les horodatages peuvent avoir jusqu’à %1 de retard.</translation>
    </message>
    <message>
        <source>The verdicts end at %1.</source>
        <translation>Les verdicts s’arrêtent à %1.</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Tool Bar</source>
        <translation>Barre d’outils</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>De&amp;ssin</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>&amp;Analyse</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Aff&amp;ichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Nouvelle &amp;fenêtre</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>Ouvrir un e&amp;xemple</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>Fermer l’on&amp;glet</translation>
    </message>
    <message>
        <source>&amp;Close Model</source>
        <translation>Fermer le &amp;modèle</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Rename &amp;Everywhere…</source>
        <translation>Renommer &amp;partout…</translation>
    </message>
    <message>
        <source>&amp;Faults and Sensors…</source>
        <translation>&amp;Fautes et capteurs…</translation>
    </message>
    <message>
        <source>&amp;Go To</source>
        <translation>&amp;Aller à</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>&amp;Panneaux</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>Appar&amp;ence</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>Page in Front</source>
        <translation>Page au premier plan</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Onglet suivant</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Onglet précédent</translation>
    </message>
    <message>
        <source>Like the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claire</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>&amp;Keyboard and Mouse</source>
        <translation>&amp;Clavier et souris</translation>
    </message>
    <message>
        <source>Show the Model&apos;s &amp;Note</source>
        <translation>Afficher la &amp;note du modèle</translation>
    </message>
    <message>
        <source>&amp;About Faultscope</source>
        <translation>À &amp;propos de Faultscope</translation>
    </message>
</context>
<context>
    <name>ObservedPlant</name>
    <message>
        <source>(idle)</source>
        <translation>(inactif)</translation>
    </message>
    <message>
        <source>none</source>
        <comment>sensors</comment>
        <translation>aucun</translation>
    </message>
</context>
<context>
    <name>ObserverQuestion</name>
    <message>
        <source>Add Observer</source>
        <translation>Ajouter un observateur</translation>
    </message>
    <message>
        <source>Apply Observer</source>
        <translation>Appliquer l’observateur</translation>
    </message>
</context>
<context>
    <name>Place</name>
    <message>
        <source>name</source>
        <translation>nom</translation>
    </message>
    <message>
        <source>declarations</source>
        <translation>déclarations</translation>
    </message>
    <message>
        <source>system</source>
        <translation>système</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>paramètres</translation>
    </message>
    <message>
        <source>invariant</source>
        <translation>invariant</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>taux</translation>
    </message>
    <message>
        <source>watched events</source>
        <translation>événements surveillés</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>alarme</translation>
    </message>
    <message>
        <source>select</source>
        <translation>sélection</translation>
    </message>
    <message>
        <source>guard</source>
        <translation>garde</translation>
    </message>
    <message>
        <source>event</source>
        <translation>événement</translation>
    </message>
    <message>
        <source>update</source>
        <translation>mise à jour</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>coût</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>ligne %1</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>poids</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard and Mouse</source>
        <translation>Clavier et souris</translation>
    </message>
    <message>
        <source>On the canvas</source>
        <translation>Sur le dessin</translation>
    </message>
    <message>
        <source>Add a location</source>
        <translation>Ajouter une localité</translation>
    </message>
    <message>
        <source>Double-click empty space, or press +</source>
        <translation>Double-clic dans le vide, ou touche +</translation>
    </message>
    <message>
        <source>Add an edge</source>
        <translation>Ajouter une transition</translation>
    </message>
    <message>
        <source>Drag from a location&apos;s rim, or press &gt;</source>
        <translation>Glisser depuis le bord d’une localité, ou touche &gt;</translation>
    </message>
    <message>
        <source>Edit the labels of the selection</source>
        <translation>Modifier les étiquettes de la sélection</translation>
    </message>
    <message>
        <source>Type, or press Enter or F2</source>
        <translation>Saisie directe, Entrée ou F2</translation>
    </message>
    <message>
        <source>Select several</source>
        <translation>Sélectionner plusieurs éléments</translation>
    </message>
    <message>
        <source>Drag a band, or Ctrl-click</source>
        <translation>Tracer un cadre, ou Ctrl+clic</translation>
    </message>
    <message>
        <source>Select a neighbour</source>
        <translation>Sélectionner un voisin</translation>
    </message>
    <message>
        <source>Ctrl and an arrow key</source>
        <translation>Ctrl et une flèche</translation>
    </message>
    <message>
        <source>Select the next or previous item</source>
        <translation>Sélectionner l’élément suivant ou précédent</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Page suivante, Page précédente</translation>
    </message>
    <message>
        <source>Nudge the selection</source>
        <translation>Décaler la sélection</translation>
    </message>
    <message>
        <source>Arrow keys, finely with Shift</source>
        <translation>Flèches, avec Maj pour affiner</translation>
    </message>
    <message>
        <source>Declare an unknown name</source>
        <translation>Déclarer un nom inconnu</translation>
    </message>
    <message>
        <source>Alt+Enter</source>
        <translation>Alt+Entrée</translation>
    </message>
    <message>
        <source>Move off the grid</source>
        <translation>Déplacer hors de la grille</translation>
    </message>
    <message>
        <source>Hold Alt while dragging</source>
        <translation>Maintenir Alt en glissant</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Zoomer sur le pointeur</translation>
    </message>
    <message>
        <source>Ctrl and the wheel</source>
        <translation>Ctrl et la molette</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Déplacer la vue</translation>
    </message>
    <message>
        <source>The wheel, the middle button, or Space and a drag</source>
        <translation>Molette, bouton du milieu, ou Espace et glisser</translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>Confusing pair</source>
        <translation>Paire ambiguë</translation>
    </message>
    <message>
        <source>Faulty run</source>
        <translation>Exécution fautive</translation>
    </message>
    <message>
        <source>Normal run</source>
        <translation>Exécution normale</translation>
    </message>
    <message>
        <source>Sensors show</source>
        <translation>Observation</translation>
    </message>
    <message>
        <source>Faulty run, with %1</source>
        <translation>Exécution fautive, avec %1</translation>
    </message>
    <message>
        <source>Normal run, without %1</source>
        <translation>Exécution normale, sans %1</translation>
    </message>
    <message>
        <source>Both runs start. The sensors have shown nothing yet.</source>
        <translation>Les deux exécutions démarrent. Les capteurs n’ont encore rien montré.</translation>
    </message>
    <message>
        <source>The sensors show nothing.</source>
        <translation>Les capteurs ne montrent rien.</translation>
    </message>
    <message>
        <source>The sensors show %1.</source>
        <translation>Les capteurs montrent %1.</translation>
    </message>
    <message>
        <source>Both runs take %1.</source>
        <translation>Les deux exécutions effectuent %1.</translation>
    </message>
    <message>
        <source>The faulty run takes %1 and the normal run takes %2.</source>
        <translation>L’exécution fautive effectue %1 et l’exécution normale %2.</translation>
    </message>
    <message>
        <source>The faulty run has no step left, and idles.</source>
        <translation>L’exécution fautive n’a plus de pas possible et reste inactive.</translation>
    </message>
    <message>
        <source>The normal run has no step left, and idles.</source>
        <translation>L’exécution normale n’a plus de pas possible et reste inactive.</translation>
    </message>
    <message>
        <source>The fault %1 happens.</source>
        <translation>La faute %1 se produit.</translation>
    </message>
    <message>
        <source>The faulty run takes %1.</source>
        <translation>L’exécution fautive effectue %1.</translation>
    </message>
    <message>
        <source>The normal run takes %1.</source>
        <translation>L’exécution normale effectue %1.</translation>
    </message>
    <message>
        <source>Time passes until %1.</source>
        <translation>Le temps s’écoule jusqu’à %1.</translation>
    </message>
    <message>
        <source>The runs can look alike for ever.</source>
        <translation>Les exécutions peuvent rester indiscernables indéfiniment.</translation>
    </message>
    <message>
        <source>The runs still look alike.</source>
        <translation>Les exécutions sont toujours indiscernables.</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Faute</translation>
    </message>
    <message>
        <source>Fault + %1</source>
        <translation>Faute + %1</translation>
    </message>
    <message>
        <source>Both can wait for ever</source>
        <translation>Les deux peuvent attendre sans fin</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Tour %1</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Sensors on</source>
        <translation>Capteurs actifs</translation>
    </message>
    <message>
        <source>The plant starts.</source>
        <translation>Le procédé démarre.</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Procédé</translation>
    </message>
    <message>
        <source>The plant has no step left, and idles.</source>
        <translation>Le procédé n’a plus de pas possible et reste inactif.</translation>
    </message>
    <message>
        <source>The plant takes %1.</source>
        <translation>Le procédé effectue %1.</translation>
    </message>
    <message>
        <source>A log does not say which run the plant took.</source>
        <translation>Un journal ne dit pas quelle exécution le procédé a suivie.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Line %1 has %2.</source>
        <translation>La ligne %1 indique %2.</translation>
    </message>
    <message>
        <source>Its sensor has failed, and misses it.</source>
        <translation>Son capteur est défaillant et le manque.</translation>
    </message>
    <message>
        <source>One takes it at time %1, the other at time %2.</source>
        <translation>L’une l’effectue à l’instant %1, l’autre à l’instant %2.</translation>
    </message>
    <message>
        <source>In the faulty run, that violates the specification.</source>
        <translation>Dans l’exécution fautive, cela viole la spécification.</translation>
    </message>
    <message>
        <source>The runs are no longer compared.</source>
        <translation>Les exécutions ne sont plus comparées.</translation>
    </message>
    <message>
        <source>%1 (missed)</source>
        <translation>%1 (manqué)</translation>
    </message>
    <message>
        <source>The faulty run has another fault, %1.</source>
        <translation>L’exécution fautive a une autre faute, %1.</translation>
    </message>
    <message>
        <source>The normal run has another fault, %1.</source>
        <translation>L’exécution normale a une autre faute, %1.</translation>
    </message>
    <message>
        <source>The normal run can go on for ever without the fault.</source>
        <translation>L’exécution normale peut continuer indéfiniment sans la faute.</translation>
    </message>
    <message>
        <source>Alike until here</source>
        <translation>Semblables jusqu’ici</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>Indicateur</translation>
    </message>
    <message>
        <source>Indicator + %1</source>
        <translation>Indicateur + %1</translation>
    </message>
</context>
<context>
    <name>analysis-failed</name>
    <message>
        <source>The analysis failed unexpectedly: %1</source>
        <translation>L’analyse a échoué de façon inattendue&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>answer-clocks</name>
    <message numerus="yes">
        <source>%1 clock(s)</source>
        <translation>
            <numerusform>%1 horloge</numerusform>
            <numerusform>%1 horloges</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-edges</name>
    <message numerus="yes">
        <source>%1 edge(s)</source>
        <translation>
            <numerusform>%1 arc</numerusform>
            <numerusform>%1 arcs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-locations</name>
    <message numerus="yes">
        <source>%1 location(s)</source>
        <translation>
            <numerusform>%1 localité</numerusform>
            <numerusform>%1 localités</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-rounds</name>
    <message numerus="yes">
        <source>%1 round node(s)</source>
        <translation>
            <numerusform>%1 nœud rond</numerusform>
            <numerusform>%1 nœuds ronds</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sensors</name>
    <message numerus="yes">
        <source>%1 sensor(s)</source>
        <translation>
            <numerusform>%1 capteur</numerusform>
            <numerusform>%1 capteurs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sets</name>
    <message numerus="yes">
        <source>%1 minimal set(s)</source>
        <translation>
            <numerusform>%1 ensemble minimal</numerusform>
            <numerusform>%1 ensembles minimaux</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sets-so-far</name>
    <message numerus="yes">
        <source>%1 minimal set(s) so far</source>
        <translation>
            <numerusform>%1 ensemble minimal jusqu’ici</numerusform>
            <numerusform>%1 ensembles minimaux jusqu’ici</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-squares</name>
    <message numerus="yes">
        <source>%1 square node(s)</source>
        <translation>
            <numerusform>%1 nœud carré</numerusform>
            <numerusform>%1 nœuds carrés</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-steps</name>
    <message numerus="yes">
        <source>%1 step(s)</source>
        <translation>
            <numerusform>%1 pas</numerusform>
            <numerusform>%1 pas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-time-units</name>
    <message numerus="yes">
        <source>%1 time unit(s)</source>
        <translation>
            <numerusform>%1 unité de temps</numerusform>
            <numerusform>%1 unités de temps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>argument-count</name>
    <message>
        <source>“%1” has the wrong number of arguments: it takes %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas le bon nombre d’arguments&#xa0;: il en faut %2.</translation>
    </message>
</context>
<context>
    <name>assertion</name>
    <message>
        <source>“%1” fails.</source>
        <translation>«&#xa0;%1&#xa0;» échoue.</translation>
    </message>
</context>
<context>
    <name>bad-latency</name>
    <message>
        <source>A latency is a decimal or a fraction from 0 to %1, with a denominator of at most %2; “%3” is not.</source>
        <translation>Une latence est un décimal ou une fraction de 0 à %1, de dénominateur au plus %2&#xa0;; «&#xa0;%3&#xa0;» n’en est pas une.</translation>
    </message>
</context>
<context>
    <name>bad-mark</name>
    <message>
        <source>The decimal mark can only be “.” or “,”, not “%1”.</source>
        <translation>Le séparateur décimal ne peut être que «&#xa0;.&#xa0;» ou «&#xa0;,&#xa0;», pas «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>bad-resolution</name>
    <message>
        <source>The resolution must be above 0.</source>
        <translation>Le pas doit être supérieur à 0.</translation>
    </message>
</context>
<context>
    <name>branch-cycle</name>
    <message>
        <source>The edges from this branch point lead back to it without a location.</source>
        <translation>Les transitions de ce point de branchement y ramènent sans passer par une localité.</translation>
    </message>
</context>
<context>
    <name>branch-label</name>
    <message>
        <source>An edge from a branch point has no event and no guard. They belong on the edge that enters it.</source>
        <translation>Une transition issue d’un point de branchement n’a ni événement ni garde. Ils vont sur la transition qui y entre.</translation>
    </message>
</context>
<context>
    <name>branch-point-as-location</name>
    <message>
        <source>No run stays in a branch point, so it cannot be initial, urgent, committed or a fault, nor have an invariant or a rate.</source>
        <translation>Aucune exécution ne reste dans un point de branchement&#xa0;: il ne peut être ni initial, ni urgent, ni atomique, ni une faute, et n’a ni invariant ni taux.</translation>
    </message>
</context>
<context>
    <name>cancelled</name>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>L’analyse a été annulée.</translation>
    </message>
</context>
<context>
    <name>cause-delay</name>
    <message>
        <source>No sensor sees whether %1 comes at time %2 or at time %3.</source>
        <translation>Aucun capteur ne voit si %1 survient à l’instant %2 ou à l’instant %3.</translation>
    </message>
</context>
<context>
    <name>cause-doomed</name>
    <message>
        <source>One run goes on to %1, and the other can go on for ever without it.</source>
        <translation>Une exécution aboutit à %1, et l’autre peut continuer indéfiniment sans cette faute.</translation>
    </message>
</context>
<context>
    <name>cause-doomed-at</name>
    <message>
        <source>One run has %1 at time %2, and the other can go on for ever without it.</source>
        <translation>Une exécution subit %1 à l’instant %2, et l’autre peut continuer indéfiniment sans cette faute.</translation>
    </message>
</context>
<context>
    <name>cause-either</name>
    <message>
        <source>Either way, the sensors show %1.</source>
        <translation>Dans les deux cas, les capteurs montrent %1.</translation>
    </message>
</context>
<context>
    <name>cause-either-at</name>
    <message>
        <source>Either way, the sensors show %1 at time %2.</source>
        <translation>Dans les deux cas, les capteurs montrent %1 à l’instant %2.</translation>
    </message>
</context>
<context>
    <name>cause-fits</name>
    <message>
        <source>%1 fits both %2 and %3.</source>
        <translation>%1 est compatible avec %2 comme avec %3.</translation>
    </message>
</context>
<context>
    <name>cause-fits-at</name>
    <message>
        <source>%1 at time %4 fits both %2 and %3.</source>
        <translation>%1 à l’instant %4 est compatible avec %2 comme avec %3.</translation>
    </message>
</context>
<context>
    <name>cause-healthy</name>
    <message>
        <source>A run about to have %1 is mistaken for a healthy one.</source>
        <translation>Une exécution sur le point de subir %1 est confondue avec une exécution saine.</translation>
    </message>
</context>
<context>
    <name>cause-instead</name>
    <message>
        <source>In the normal run, %1 takes %2 to %3.</source>
        <translation>Dans l’exécution normale, %1 effectue %2 vers %3.</translation>
    </message>
</context>
<context>
    <name>cause-instead-at</name>
    <message>
        <source>In the normal run, %1 takes %2 to %3 at time %4.</source>
        <translation>Dans l’exécution normale, %1 effectue %2 vers %3 à l’instant %4.</translation>
    </message>
</context>
<context>
    <name>cause-mistaken</name>
    <message>
        <source>%1 is mistaken for %2.</source>
        <translation>%1 est confondue avec %2.</translation>
    </message>
</context>
<context>
    <name>cause-normal</name>
    <message>
        <source>%1 is mistaken for normal behaviour.</source>
        <translation>%1 est confondue avec le comportement normal.</translation>
    </message>
</context>
<context>
    <name>cause-part</name>
    <message>
        <source>The runs part in %1, which takes %2 to %3.</source>
        <translation>Les exécutions divergent dans %1, qui effectue %2 vers %3.</translation>
    </message>
</context>
<context>
    <name>cause-part-at</name>
    <message>
        <source>The runs part in %1, which takes %2 to %3 at time %4.</source>
        <translation>Les exécutions divergent dans %1, qui effectue %2 vers %3 à l’instant %4.</translation>
    </message>
</context>
<context>
    <name>cause-stays</name>
    <message>
        <source>In the normal run it stays in %1.</source>
        <translation>Dans l’exécution normale, il reste en %1.</translation>
    </message>
</context>
<context>
    <name>cause-unseen</name>
    <message>
        <source>No sensor sees the difference.</source>
        <translation>Aucun capteur ne voit la différence.</translation>
    </message>
</context>
<context>
    <name>cause-unsure</name>
    <message>
        <source>The sensors cannot tell whether %1 is in %2 or in %3.</source>
        <translation>Les capteurs ne peuvent pas dire si %1 est dans %2 ou dans %3.</translation>
    </message>
</context>
<context>
    <name>cause-unsure-at</name>
    <message>
        <source>At time %4 the sensors cannot tell whether %1 is in %2 or in %3.</source>
        <translation>À l’instant %4, les capteurs ne peuvent pas dire si %1 est dans %2 ou dans %3.</translation>
    </message>
</context>
<context>
    <name>cheapest-patience</name>
    <message>
        <source>The search stopped by itself. Give it a time limit to make it go on for longer.</source>
        <translation>La recherche s’est arrêtée d’elle-même. Fixez une limite de durée pour la prolonger.</translation>
    </message>
</context>
<context>
    <name>cheapest-search</name>
    <message>
        <source>Looking for a cheaper observer</source>
        <translation>Recherche d’un observateur moins coûteux</translation>
    </message>
</context>
<context>
    <name>clock-in-function</name>
    <message>
        <source>“%1” cannot be a clock or a channel: a function can only take those by reference.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut être ni une horloge ni un canal&#xa0;: une fonction ne les reçoit que par référence.</translation>
    </message>
</context>
<context>
    <name>clock-initialiser</name>
    <message>
        <source>Clocks start at 0 and channels have no value, so “%1” cannot be used.</source>
        <translation>Les horloges partent de 0 et les canaux n’ont pas de valeur&#xa0;: «&#xa0;%1&#xa0;» n’est donc pas utilisable.</translation>
    </message>
</context>
<context>
    <name>clock-misused</name>
    <message>
        <source>In “%1” a clock is used as a number. A clock can only be compared with an integer, in a guard or an invariant, or set to one.</source>
        <translation>Dans «&#xa0;%1&#xa0;», une horloge est utilisée comme un nombre. Une horloge peut seulement être comparée à un entier, dans une garde ou un invariant, ou recevoir une valeur entière.</translation>
    </message>
    <message>
        <source>“%1” tests a clock, so it can only be a condition in a guard or an invariant, and not a value.</source>
        <translation>«&#xa0;%1&#xa0;» teste une horloge&#xa0;: ce ne peut être qu’une condition d’une garde ou d’un invariant, et non une valeur.</translation>
    </message>
</context>
<context>
    <name>clock-test-in-function</name>
    <message>
        <source>“%1” tests a clock, which a function cannot do. Write the test in the guard or the invariant itself.</source>
        <translation>«&#xa0;%1&#xa0;» teste une horloge, ce qu’une fonction ne peut pas faire. Écrivez le test dans la garde ou l’invariant même.</translation>
    </message>
</context>
<context>
    <name>constant-without-value</name>
    <message>
        <source>The constant “%1” needs a value.</source>
        <translation>La constante «&#xa0;%1&#xa0;» doit avoir une valeur.</translation>
    </message>
</context>
<context>
    <name>cost-cycles</name>
    <message>
        <source>Looking for the cheapest and the dearest cycle</source>
        <translation>Recherche des cycles de coût minimal et maximal</translation>
    </message>
</context>
<context>
    <name>cost-graph</name>
    <message>
        <source>Building the corner-point graph</source>
        <translation>Construction du graphe des coins</translation>
    </message>
</context>
<context>
    <name>cost-reduce</name>
    <message>
        <source>The work is less with smaller time constants, or with fewer clocks that run at once.</source>
        <translation>Le calcul est plus court avec des constantes de temps plus petites, ou moins d’horloges actives à la fois.</translation>
    </message>
</context>
<context>
    <name>cost-so-far</name>
    <message>
        <source>The least mean cost is at most %1, and the greatest is at least %2.</source>
        <translation>Le plus petit coût moyen vaut au plus %1, et le plus grand au moins %2.</translation>
    </message>
</context>
<context>
    <name>cost-too-large</name>
    <message>
        <source>The model has too many states, or too large numbers, to compute its costs.</source>
        <translation>Le modèle a trop d’états, ou des nombres trop grands, pour que ses coûts soient calculés.</translation>
    </message>
</context>
<context>
    <name>declared-twice</name>
    <message>
        <source>“%1” is declared twice.</source>
        <translation>«&#xa0;%1&#xa0;» est déclaré deux fois.</translation>
    </message>
</context>
<context>
    <name>delay-at-least</name>
    <message>
        <source>It is proved that no delay below %1 is enough.</source>
        <translation>Il est prouvé qu’aucun délai inférieur à %1 ne suffit.</translation>
    </message>
</context>
<context>
    <name>delay-between</name>
    <message>
        <source>It is proved that every fault is detected, with a least delay between %1 and %2.</source>
        <translation>Il est prouvé que toute faute est détectée, avec un délai minimal compris entre %1 et %2.</translation>
    </message>
</context>
<context>
    <name>delay-not-allowed</name>
    <message>
        <source>The model does not allow a delay of %1 here.</source>
        <translation>Le modèle ne permet pas d’attendre %1 ici.</translation>
    </message>
</context>
<context>
    <name>delay-out-of-range</name>
    <message>
        <source>A delay or horizon must lie between 0 and %1.</source>
        <translation>Un délai ou un horizon doit être compris entre 0 et %1.</translation>
    </message>
</context>
<context>
    <name>did-you-mean</name>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>Vouliez-vous dire «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
</context>
<context>
    <name>division-by-zero</name>
    <message>
        <source>“%1” divides by zero.</source>
        <translation>«&#xa0;%1&#xa0;» divise par zéro.</translation>
    </message>
</context>
<context>
    <name>document</name>
    <message>
        <source>There is not enough memory to look for mistakes in this model.</source>
        <translation>La mémoire est insuffisante pour chercher les erreurs de ce modèle.</translation>
    </message>
</context>
<context>
    <name>dropped.composition</name>
    <message>
        <source>Automata and variables are multiplied out into one automaton.</source>
        <translation>Les automates et les variables sont dépliés en un seul automate produit.</translation>
    </message>
</context>
<context>
    <name>dropped.conditions</name>
    <message>
        <source>Latency, sites, indicators and the other conditions of questions are not kept.</source>
        <translation>La latence, les sites, les indicateurs et les autres conditions des questions ne sont pas conservés.</translation>
    </message>
</context>
<context>
    <name>dropped.costs</name>
    <message>
        <source>The costs of the plant and its sensors are not kept.</source>
        <translation>Les coûts et les prix des capteurs ne sont pas conservés.</translation>
    </message>
</context>
<context>
    <name>dropped.events</name>
    <message>
        <source>Events become channels, which may need templates to be expanded and names to be changed.</source>
        <translation>Les événements deviennent des canaux, ce qui peut obliger à déplier des patrons et à changer des noms.</translation>
    </message>
</context>
<context>
    <name>dropped.faults</name>
    <message>
        <source>Faults become hidden events and must be named again after opening.</source>
        <translation>Les fautes deviennent des événements cachés et devront être désignées à nouveau après ouverture.</translation>
    </message>
</context>
<context>
    <name>dropped.labels</name>
    <message>
        <source>The places of labels are not kept.</source>
        <translation>La position des étiquettes n’est pas conservée.</translation>
    </message>
</context>
<context>
    <name>dropped.layout</name>
    <message>
        <source>The layout is not kept.</source>
        <translation>La disposition n’est pas conservée.</translation>
    </message>
</context>
<context>
    <name>dropped.log</name>
    <message>
        <source>The settings for logs are not kept.</source>
        <translation>Les réglages des journaux ne sont pas conservés.</translation>
    </message>
</context>
<context>
    <name>dropped.notes</name>
    <message>
        <source>Notes on automata, locations and edges will not be there after opening.</source>
        <translation>Les notes des automates, des localités et des transitions auront disparu à l’ouverture.</translation>
    </message>
</context>
<context>
    <name>dropped.observers</name>
    <message>
        <source>Observers are not kept.</source>
        <translation>Les observateurs ne sont pas conservés.</translation>
    </message>
</context>
<context>
    <name>dropped.results</name>
    <message>
        <source>The choice of sensors and saved results are not kept.</source>
        <translation>Le choix des capteurs et les résultats enregistrés ne sont pas conservés.</translation>
    </message>
</context>
<context>
    <name>dropped.specifications</name>
    <message>
        <source>Specifications are not kept.</source>
        <translation>Les spécifications ne sont pas conservées.</translation>
    </message>
</context>
<context>
    <name>dropped.structure</name>
    <message>
        <source>Templates, functions, constants, channels and fault locations are expanded into plain edges.</source>
        <translation>Les patrons, fonctions, constantes, canaux et localités fautives sont dépliés en simples transitions.</translation>
    </message>
</context>
<context>
    <name>empty-name</name>
    <message>
        <source>A name cannot be empty, or start or end with a space.</source>
        <translation>Un nom ne peut pas être vide, ni commencer ou finir par une espace.</translation>
    </message>
</context>
<context>
    <name>empty-range</name>
    <message>
        <source>“%1” is empty: it goes from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» est vide&#xa0;: l’intervalle va de %2 à %3.</translation>
    </message>
</context>
<context>
    <name>estimator-observer</name>
    <message>
        <source>The estimator needs a sensor set or a mask, not an observer.</source>
        <translation>L’estimateur demande un ensemble de capteurs ou un masque, pas un observateur.</translation>
    </message>
</context>
<context>
    <name>estimator-so-far</name>
    <message>
        <source>Locations found so far: %1. They can grow exponentially with the plant&apos;s states.</source>
        <translation>Localités trouvées jusqu’ici&#xa0;: %1. Leur nombre peut croître exponentiellement avec les états du système.</translation>
    </message>
</context>
<context>
    <name>estimator-timed</name>
    <message>
        <source>The estimator is for plants without clocks, in logical time. For a timed plant, synthesize a diagnoser.</source>
        <translation>L’estimateur s’applique aux systèmes sans horloge, en temps logique. Pour un système temporisé, synthétisez un diagnostiqueur.</translation>
    </message>
</context>
<context>
    <name>export.choices</name>
    <message>
        <source>Give only one of --diagram, --game, --pair and --timeline.</source>
        <translation>Ne donnez qu’une option parmi --diagram, --game, --pair et --timeline.</translation>
    </message>
</context>
<context>
    <name>export.delay</name>
    <message>
        <source>--delay needs a whole number from 0 to %1.</source>
        <translation>--delay demande un entier de 0 à %1.</translation>
    </message>
</context>
<context>
    <name>export.idle-choices</name>
    <message>
        <source>--choices has a meaning only with --game.</source>
        <translation>--choices n’a de sens qu’avec --game.</translation>
    </message>
</context>
<context>
    <name>export.idle-delay</name>
    <message>
        <source>--delay has a meaning only with --pair or --timeline.</source>
        <translation>--delay n’a de sens qu’avec --pair ou --timeline.</translation>
    </message>
</context>
<context>
    <name>export.memory</name>
    <message>
        <source>There is not enough memory for this picture.</source>
        <translation>La mémoire est insuffisante pour cette image.</translation>
    </message>
</context>
<context>
    <name>export.no-pair</name>
    <message>
        <source>There is no confusing pair: every fault is detected within %1. Give a smaller --delay.</source>
        <translation>Il n’y a pas de paire ambiguë&#xa0;: toute faute est détectée en %1 au plus. Donnez un --delay plus petit.</translation>
    </message>
</context>
<context>
    <name>export.styles</name>
    <message>
        <source>Give only one of --dark and --black-and-white.</source>
        <translation>Ne donnez qu’une des options --dark et --black-and-white.</translation>
    </message>
</context>
<context>
    <name>export.usage</name>
    <message>
        <source>Exporting takes one output and one model: faultscope --export OUT FILE.</source>
        <translation>L’exportation demande une sortie et un modèle&#xa0;: faultscope --export OUT FILE.</translation>
    </message>
</context>
<context>
    <name>export.weak-fault</name>
    <message>
        <source>The fault “%1” is a weak part of a synchronisation, which this file cannot express.</source>
        <translation>La faute «&#xa0;%1&#xa0;» participe faiblement à une synchronisation, ce que ce fichier ne peut pas exprimer.</translation>
    </message>
</context>
<context>
    <name>faudes.hybrid</name>
    <message>
        <source>Hybrid automata are not supported.</source>
        <translation>Les automates hybrides ne sont pas pris en charge.</translation>
    </message>
</context>
<context>
    <name>faudes.indicators</name>
    <message>
        <source>Indicator events were skipped: a fault must be detected whatever follows it.</source>
        <translation>Les événements indicateurs ont été ignorés&#xa0;: une faute doit être détectée quelle que soit la suite.</translation>
    </message>
</context>
<context>
    <name>faudes.no-generator</name>
    <message>
        <source>The file has no &lt;Generator&gt; section.</source>
        <translation>Le fichier n’a pas de section &lt;Generator&gt;.</translation>
    </message>
</context>
<context>
    <name>faudes.priorities</name>
    <message>
        <source>Priorities between events are not supported.</source>
        <translation>Les priorités entre événements ne sont pas prises en charge.</translation>
    </message>
</context>
<context>
    <name>faudes.states</name>
    <message>
        <source>The ranges in a file of this size cannot hold more than %1 states.</source>
        <translation>Les intervalles d’un fichier de cette taille ne peuvent pas contenir plus de %1 états.</translation>
    </message>
</context>
<context>
    <name>faudes.two-types</name>
    <message>
        <source>“%1” cannot be a fault of two types.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être une faute de deux types.</translation>
    </message>
</context>
<context>
    <name>fault-unavoidable</name>
    <message>
        <source>No run that can lead to the fault %1 looks like one that goes on for ever without it, so it can be announced from the start.</source>
        <translation>Aucune exécution pouvant mener à la faute %1 ne ressemble à une exécution qui dure toujours sans elle&#xa0;: elle peut être annoncée dès le début.</translation>
    </message>
</context>
<context>
    <name>fault-unreachable</name>
    <message>
        <source>The fault %1 can never happen, so there is nothing to detect.</source>
        <translation>La faute %1 ne peut jamais se produire&#xa0;: il n’y a donc rien à détecter.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Activity</name>
    <message>
        <source>Working…</source>
        <translation>Calcul en cours…</translation>
    </message>
    <message>
        <source>States explored: %1</source>
        <translation>États explorés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>Arrêt en cours…</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::AnalysisPanel</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>Simuler</translation>
    </message>
    <message>
        <source>Check as I draw</source>
        <translation>Vérifier en dessinant</translation>
    </message>
    <message>
        <source>Ask again after each change</source>
        <translation>Reposer la question après chaque modification</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>Limites…</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Question</translation>
    </message>
    <message>
        <source>Out of date: the model has changed.</source>
        <translation>Périmé&#xa0;: le modèle a changé.</translation>
    </message>
    <message>
        <source>States explored: %1</source>
        <translation>États explorés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Step through the run that leads there</source>
        <translation>Parcourir pas à pas l’exécution qui y mène</translation>
    </message>
    <message>
        <source>Run to the error</source>
        <translation>Exécution menant à l’erreur</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Simulateur</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
    <message>
        <source>Conditions…</source>
        <translation>Conditions…</translation>
    </message>
    <message>
        <source>Latency, sites, failing sensors, a bound on faults, indicators and a specification</source>
        <translation>Latence, sites, capteurs défaillants, borne sur les fautes, indicateurs et spécification</translation>
    </message>
    <message>
        <source>Conditions (%1)…</source>
        <translation>Conditions (%1)…</translation>
    </message>
    <message>
        <source>This question cannot be asked under these conditions.</source>
        <translation>Cette question ne peut pas être posée sous ces conditions.</translation>
    </message>
    <message>
        <source>Ask without them</source>
        <translation>Lancer sans elles</translation>
    </message>
    <message>
        <source>Left out:</source>
        <translation>Laissé de côté&#xa0;:</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::AnswerSheet</name>
    <message>
        <source>The answer is unknown.</source>
        <translation>La réponse est inconnue.</translation>
    </message>
    <message>
        <source>The model needs a correction.</source>
        <translation>Le modèle doit être corrigé.</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <translation>Aller à %1</translation>
    </message>
    <message>
        <source>Look at the plant through these sensors</source>
        <translation>Observer le procédé avec ces capteurs</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Utilisé</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Apply Sensors</source>
        <translation>Appliquer les capteurs</translation>
    </message>
    <message>
        <source>It has no fault. Set an event&apos;s kind to “fault” in the Events panel.</source>
        <translation>Il n’a pas de faute. Donnez à un événement la nature «&#xa0;faute&#xa0;» dans le panneau Événements.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Banners</name>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::BoundField</name>
    <message>
        <source>Detect within Δ =</source>
        <translation>Détecter en Δ =</translation>
    </message>
    <message>
        <source>Every fault must be detected within this time, or this many steps if there is no clock</source>
        <translation>Toute faute doit être détectée dans ce délai, compté en pas s’il n’y a pas d’horloge</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Canvas</name>
    <message>
        <source>Drawing of %1</source>
        <translation>Dessin de %1</translation>
    </message>
    <message>
        <source>Initial location %1</source>
        <translation>Localité initiale %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>Localité %1</translation>
    </message>
    <message>
        <source>Edge from %1 to %2: %3</source>
        <translation>Transition de %1 à %2&#xa0;: %3</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n élément sélectionné</numerusform>
            <numerusform>%n éléments sélectionnés</numerusform>
        </translation>
    </message>
    <message>
        <source>Double-click to add a location.
Then drag from its rim to draw an edge.</source>
        <translation>Double-cliquez pour ajouter une localité.
Glissez ensuite depuis son bord pour tracer une transition.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Dupliquer</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Déplacer</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>Aligner</translation>
    </message>
    <message>
        <source>Move onto the grid</source>
        <translation>Placer sur la grille</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translation>Réorganisation…</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Réorganiser</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>Sur&amp;veiller</translation>
    </message>
    <message>
        <source>The plant has no observable event yet</source>
        <translation>Le procédé n’a pas encore d’événement observable</translation>
    </message>
    <message>
        <source>&amp;Initial</source>
        <translation>&amp;Initiale</translation>
    </message>
    <message>
        <source>Change initial location</source>
        <translation>Changer de localité initiale</translation>
    </message>
    <message>
        <source>Change urgency</source>
        <translation>Modifier l’urgence</translation>
    </message>
    <message>
        <source>&amp;Urgent</source>
        <translation>Urge&amp;nte</translation>
    </message>
    <message>
        <source>C&amp;ommitted</source>
        <translation>&amp;Atomique</translation>
    </message>
    <message>
        <source>Start an &amp;Edge</source>
        <translation>Tracer une &amp;transition</translation>
    </message>
    <message>
        <source>Add a &amp;Loop</source>
        <translation>Ajouter une &amp;boucle</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>&amp;Inverser</translation>
    </message>
    <message>
        <source>Reverse edge</source>
        <translation>Inverser la transition</translation>
    </message>
    <message>
        <source>Cur&amp;ved</source>
        <translation>Cou&amp;rbe</translation>
    </message>
    <message>
        <source>Bend edge</source>
        <translation>Courber la transition</translation>
    </message>
    <message>
        <source>Remove This &amp;Nail</source>
        <translation>Retirer ce cou&amp;de</translation>
    </message>
    <message>
        <source>Remove &amp;All Nails</source>
        <translation>Retirer &amp;tous les coudes</translation>
    </message>
    <message>
        <source>Remove nail</source>
        <translation>Retirer un coude</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>Déplacer l’étiquette</translation>
    </message>
    <message>
        <source>Edit La&amp;bels</source>
        <translation>&amp;Modifier les étiquettes</translation>
    </message>
    <message>
        <source>&amp;Place Labels Automatically</source>
        <translation>&amp;Placer les étiquettes automatiquement</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Add a &amp;Location</source>
        <translation>Ajouter une l&amp;ocalité</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>A&amp;rrange</source>
        <translation>&amp;Réorganiser</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>A&amp;juster à la vue</translation>
    </message>
    <message>
        <source>Reconnect edge</source>
        <translation>Reconnecter la transition</translation>
    </message>
    <message>
        <source>The drawing is out of view. Fit brings it back.</source>
        <translation>Le dessin est hors champ. «&#xa0;Ajuster à la vue&#xa0;» le fait revenir.</translation>
    </message>
    <message>
        <source>Clock constants count steps of 1/%1.</source>
        <translation>Les constantes d’horloge se comptent par pas de 1/%1.</translation>
    </message>
    <message>
        <source>Branch &amp;Point</source>
        <translation>&amp;Point de branchement</translation>
    </message>
    <message>
        <source>Change branch point</source>
        <translation>Modifier le point de branchement</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CheapestQuestion</name>
    <message>
        <source>Cheapest observer</source>
        <translation>Obs. le moins cher</translation>
    </message>
    <message>
        <source>Looks for the observer whose sensors cost least, and proves how low the cost can go.</source>
        <translation>Cherche l’observateur dont les capteurs coûtent le moins, et prouve une borne inférieure du coût.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Stop as soon as it is known whether an observer costs at most this much</source>
        <translation>S’arrêter dès que l’on sait si un observateur coûte au plus ce montant</translation>
    </message>
    <message>
        <source>That is no less than the best fixed sensor set.</source>
        <translation>Ce n’est pas moins que le meilleur ensemble fixe de capteurs.</translation>
    </message>
    <message>
        <source>That saves %1% against the best fixed sensor set.</source>
        <translation>Soit %1 % d’économie par rapport au meilleur ensemble fixe de capteurs.</translation>
    </message>
    <message>
        <source>That saves more than %1% against the best fixed sensor set.</source>
        <translation>Soit plus de %1 % d’économie par rapport au meilleur ensemble fixe de capteurs.</translation>
    </message>
    <message>
        <source>It is within the budget of %1.</source>
        <translation>Le budget de %1 est respecté.</translation>
    </message>
    <message>
        <source>No observer is within the budget of %1.</source>
        <translation>Aucun observateur ne respecte le budget de %1.</translation>
    </message>
    <message>
        <source>The budget of %1 lies between the bounds.</source>
        <translation>Le budget de %1 se situe entre les bornes.</translation>
    </message>
    <message>
        <source>A cheaper one may exist.</source>
        <translation>Il en existe peut-être un moins coûteux.</translation>
    </message>
    <message>
        <source>Dearest cycle</source>
        <translation>Cycle le plus cher</translation>
    </message>
    <message>
        <source>Best fixed set: {%1}</source>
        <translation>Ensemble fixe&#xa0;: {%1}</translation>
    </message>
    <message>
        <source>The optimal observer costs %1.</source>
        <translation>L’observateur optimal coûte %1.</translation>
    </message>
    <message>
        <source>The best observer found costs %1.</source>
        <translation>Le meilleur observateur trouvé coûte %1.</translation>
    </message>
    <message>
        <source>Best fixed set found: {%1}</source>
        <translation>Ensemble fixe trouvé&#xa0;: {%1}</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CheckQuestion</name>
    <message>
        <source>Diagnosability</source>
        <translation>Diagnosticabilité</translation>
    </message>
    <message>
        <source>Finds out whether the sensors reveal every fault, and how soon.</source>
        <translation>Détermine si les capteurs révèlent toutes les fautes, et en combien de temps.</translation>
    </message>
    <message>
        <source>A fault can stay undetected for more than %1.</source>
        <translation>Une faute peut passer inaperçue pendant plus de %1.</translation>
    </message>
    <message>
        <source>Not diagnosable within %1.</source>
        <translation>Non %1-diagnosticable.</translation>
    </message>
    <message>
        <source>A fault can stay undetected for ever.</source>
        <translation>Une faute peut passer inaperçue indéfiniment.</translation>
    </message>
    <message>
        <source>Not diagnosable.</source>
        <translation>Non diagnosticable.</translation>
    </message>
    <message>
        <source>Every fault is detected in the end.</source>
        <translation>Toute faute finit par être détectée.</translation>
    </message>
    <message>
        <source>Diagnosable.</source>
        <translation>Diagnosticable.</translation>
    </message>
    <message>
        <source>Diagnosable within %1.</source>
        <translation>%1-diagnosticable.</translation>
    </message>
    <message>
        <source>A fault can stay hidden exactly that long.</source>
        <translation>Une faute peut rester cachée exactement aussi longtemps.</translation>
    </message>
    <message>
        <source>No smaller whole number will do.</source>
        <translation>Aucun entier plus petit ne convient.</translation>
    </message>
    <message>
        <source>Every fault is detected within %1.</source>
        <translation>Toute faute est détectée en %1 au plus.</translation>
    </message>
    <message>
        <source>%1: unknown</source>
        <translation>%1&#xa0;: inconnu</translation>
    </message>
    <message>
        <source>%1: within %2</source>
        <translation>%1&#xa0;: délai d’au plus %2</translation>
    </message>
    <message>
        <source>%1: detected</source>
        <translation>%1&#xa0;: détectée</translation>
    </message>
    <message>
        <source>%1: not within %2</source>
        <translation>%1&#xa0;: peut dépasser %2</translation>
    </message>
    <message>
        <source>%1: can be missed</source>
        <translation>%1&#xa0;: peut passer inaperçue</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>%1: mistaken for normal behaviour</source>
        <translation>%1&#xa0;: confondue avec le comportement normal</translation>
    </message>
    <message>
        <source>%1: mistaken for %2</source>
        <translation>%1&#xa0;: confondue avec %2</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ConditionsDialog</name>
    <message>
        <source>Filter by name</source>
        <translation>Filtrer par nom</translation>
    </message>
    <message>
        <source>Sensors that may fail</source>
        <translation>Capteurs pouvant défaillir</translation>
    </message>
    <message>
        <source>In each run so many sensors may miss any of their events, and nobody knows which</source>
        <translation>Dans chaque exécution, autant de capteurs peuvent manquer n’importe lesquels de leurs événements, sans qu’on sache lesquels</translation>
    </message>
    <message>
        <source>Faults in a run, at most</source>
        <translation>Fautes par exécution, au plus</translation>
    </message>
    <message>
        <source>Runs with more fault steps, of all types together, do not count</source>
        <translation>Les exécutions qui ont plus de fautes, tous types confondus, ne comptent pas</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Sites</translation>
    </message>
    <message>
        <source>Remove Site</source>
        <translation>Retirer un site</translation>
    </message>
    <message>
        <source>Use indicators</source>
        <translation>Utiliser les indicateurs</translation>
    </message>
    <message>
        <source>Indicators</source>
        <translation>Indicateurs</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Conditions</translation>
    </message>
    <message>
        <source>No Conditions</source>
        <translation>Aucune condition</translation>
    </message>
    <message>
        <source>What the questions assume. Conditions are saved with the document.</source>
        <translation>Ce que supposent les questions. Les conditions sont enregistrées avec le document.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>specification</comment>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Latency, in time units</source>
        <translation>Latence, en unités de temps</translation>
    </message>
    <message>
        <source>How late an event may reach the log, such as 0.5 or 1/3</source>
        <translation>Retard avec lequel un événement peut arriver au journal, par exemple 0.5 ou 1/3</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>Spécification</translation>
    </message>
    <message>
        <source>A step that it cannot follow is a fault. Add or import one in the Model panel</source>
        <translation>Un pas qu’elle ne peut pas suivre est une faute. Ajoutez-en ou importez-en une dans le panneau Modèle</translation>
    </message>
    <message>
        <source>Add Site</source>
        <translation>Ajouter un site</translation>
    </message>
    <message>
        <source>Each site sees its own events and talks to no other. Sites take the place of the ticked sensors.</source>
        <translation>Chaque site voit ses propres événements et ne parle à aucun autre. Les sites remplacent les capteurs cochés.</translation>
    </message>
    <message>
        <source>Load Map…</source>
        <translation>Charger une table…</translation>
    </message>
    <message>
        <source>Take the faults and their indicators from a libFAUDES failure-type map</source>
        <translation>Prendre les fautes et leurs indicateurs dans une table de types de fautes libFAUDES</translation>
    </message>
    <message>
        <source>libFAUDES failure-type map</source>
        <translation>Table de types de fautes libFAUDES</translation>
    </message>
    <message>
        <source>A fault need only be detected once one of its indicator events has followed it.</source>
        <translation>Une faute n’a à être détectée qu’une fois suivie d’un de ses événements indicateurs.</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>Site %1</translation>
    </message>
    <message>
        <source>Every fault</source>
        <translation>Toute faute</translation>
    </message>
    <message>
        <source>Change Conditions</source>
        <translation>Modifier les conditions</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CostBars</name>
    <message>
        <source>Costs compared</source>
        <translation>Comparaison des coûts</translation>
    </message>
    <message>
        <source>Best fixed sensor set</source>
        <translation>Meilleur ensemble fixe</translation>
    </message>
    <message>
        <source>Best observer found</source>
        <translation>Meilleur observateur trouvé</translation>
    </message>
    <message>
        <source>Proved lower bound</source>
        <translation>Borne inférieure prouvée</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CostQuestion</name>
    <message>
        <source>Mean cost</source>
        <translation>Coût moyen</translation>
    </message>
    <message>
        <source>Finds the least and the greatest cost per time unit in the long run, and the cycle behind each.</source>
        <translation>Calcule les coûts minimal et maximal par unité de temps à long terme, et le cycle qui réalise chacun.</translation>
    </message>
    <message>
        <source>Whose cost</source>
        <translation>Coût à calculer</translation>
    </message>
    <message>
        <source>Of the sensors or observer in use</source>
        <translation>Capteurs ou observateur utilisés</translation>
    </message>
    <message>
        <source>Of the plant&apos;s own rates and costs</source>
        <translation>Taux et coûts du procédé</translation>
    </message>
    <message>
        <source>A cycle that costs something can be taken again and again in no time.</source>
        <translation>Un cycle de coût non nul peut se répéter indéfiniment en un temps nul.</translation>
    </message>
    <message>
        <source>Runs with faults count too.</source>
        <translation>Les exécutions fautives comptent aussi.</translation>
    </message>
    <message>
        <source>Dearest cycle</source>
        <translation>Cycle le plus cher</translation>
    </message>
    <message>
        <source>Cheapest cycle</source>
        <translation>Cycle le moins cher</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CycleTab</name>
    <message>
        <source>on</source>
        <comment>a sensor is</comment>
        <translation>actif</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>That costs %1.</source>
        <translation>Cela coûte %1.</translation>
    </message>
    <message>
        <source>Dearest cycle</source>
        <translation>Cycle le plus cher</translation>
    </message>
    <message>
        <source>Cheapest cycle</source>
        <translation>Cycle le moins cher</translation>
    </message>
    <message>
        <source>The lit cycle costs %1 and takes no time, so it can cost any amount at once.</source>
        <translation>Le cycle en surbrillance coûte %1 et ne prend pas de temps&#xa0;: son coût instantané n’est donc pas borné.</translation>
    </message>
    <message>
        <source>From here the plant can wait for ever, at %1.</source>
        <translation>À partir d’ici, le procédé peut attendre indéfiniment, au coût de %1.</translation>
    </message>
    <message>
        <source>The lit cycle starts here. A round costs %1 and lasts %2, which makes %3.</source>
        <translation>Le cycle en surbrillance commence ici. Un tour coûte %1 et dure %2, soit %3.</translation>
    </message>
    <message>
        <source>Some of these times lie on a strict bound. Real runs come as close to them as they like.</source>
        <translation>Certains de ces instants sont sur une borne stricte. Les exécutions réelles s’en approchent arbitrairement.</translation>
    </message>
    <message>
        <source>Always on</source>
        <translation>Toujours actifs</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::DocumentFile</name>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>All models</source>
        <translation>Tous les modèles</translation>
    </message>
    <message>
        <source>Open Model</source>
        <translation>Ouvrir un modèle</translation>
    </message>
    <message>
        <source>Reload “%1”?</source>
        <translation>Recharger «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Your unsaved changes will be lost.</source>
        <translation>Vos modifications non enregistrées seront perdues.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” was changed by another program.</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié par un autre programme.</translation>
    </message>
    <message>
        <source>Saving will replace those changes by yours.</source>
        <translation>L’enregistrement remplacera ces modifications par les vôtres.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Save Model As</source>
        <translation>Enregistrer le modèle sous</translation>
    </message>
    <message>
        <source>“%1” could not be saved.</source>
        <translation>Impossible d’enregistrer «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This format cannot keep everything.</source>
        <translation>Ce format ne peut pas tout conserver.</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>Enregistrer quand même</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Enregistrer les modifications de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Enregistrer sous…</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Drawer</name>
    <message>
        <source>Show or Hide</source>
        <translation>Afficher ou masquer</translation>
    </message>
    <message>
        <source>A confusing pair or a simulation shows its timeline here.</source>
        <translation>Le chronogramme d’une paire ambiguë ou d’une simulation s’affiche ici.</translation>
    </message>
    <message>
        <source>Lower panel</source>
        <translation>Panneau inférieur</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Chronogramme</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::DrawingCommands</name>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Co&amp;ller</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>&amp;Sélection</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>&amp;Localité</translation>
    </message>
    <message>
        <source>&amp;Edge</source>
        <translation>&amp;Transition</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Réorganiser</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>Ali&amp;gner</translation>
    </message>
    <message>
        <source>&amp;Move onto the Grid</source>
        <translation>&amp;Placer sur la grille</translation>
    </message>
    <message>
        <source>In a &amp;Row</source>
        <translation>En &amp;ligne</translation>
    </message>
    <message>
        <source>In a &amp;Column</source>
        <translation>En &amp;colonne</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>À &amp;gauche</translation>
    </message>
    <message>
        <source>R&amp;ight</source>
        <translation>À &amp;droite</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>En &amp;haut</translation>
    </message>
    <message>
        <source>&amp;Bottom</source>
        <translation>En &amp;bas</translation>
    </message>
    <message>
        <source>Spread &amp;Across</source>
        <translation>Répartir h&amp;orizontalement</translation>
    </message>
    <message>
        <source>Spread &amp;Down</source>
        <translation>Répartir &amp;verticalement</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation>&amp;Taille réelle</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>A&amp;juster à la vue</translation>
    </message>
    <message>
        <source>S&amp;nap While Drawing</source>
        <translation>&amp;Magnétisme</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EditedDiagram</name>
    <message>
        <source>Add location</source>
        <translation>Ajouter une localité</translation>
    </message>
    <message>
        <source>Add edge</source>
        <translation>Ajouter une transition</translation>
    </message>
    <message>
        <source>Remove nail</source>
        <translation>Retirer un coude</translation>
    </message>
    <message>
        <source>Change watched events</source>
        <translation>Modifier les événements surveillés</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Editor</name>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Page in the &amp;Whole Window</source>
        <translation>Page dans &amp;toute la fenêtre</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EstimatorPage</name>
    <message>
        <source>Estimator</source>
        <translation>Estimateur</translation>
    </message>
    <message>
        <source>Add as Observer</source>
        <translation>Ajouter comme observateur</translation>
    </message>
    <message>
        <source>Add it to the document, with its alarms on where a fault is certain</source>
        <translation>L’ajouter au document, avec ses alarmes actives là où une faute est certaine</translation>
    </message>
    <message>
        <source>It is too large to edit. The command line can write it to a file.</source>
        <translation>Il est trop grand pour être modifié. La ligne de commande peut l’écrire dans un fichier.</translation>
    </message>
    <message>
        <source>A bell marks a fault that is certain. Lit locations are uncertain.</source>
        <translation>Une cloche marque une faute certaine. Les localités en surbrillance sont incertaines.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EstimatorQuestion</name>
    <message>
        <source>Textbook diagnoser</source>
        <translation>Diagnostiqueur classique</translation>
    </message>
    <message>
        <source>For a plant without clocks: builds the estimator, whose locations say in which states the plant may be, and with which faults.</source>
        <translation>Pour un système sans horloge&#xa0;: construit l’estimateur, dont les localités disent dans quels états le système peut être, et avec quelles fautes.</translation>
    </message>
    <message>
        <source>The estimator has %1 and %2.</source>
        <translation>L’estimateur a %1 et %2.</translation>
    </message>
    <message>
        <source>A location lists where the plant may be just after the last seen event. N means no fault.</source>
        <translation>Une localité liste où le système peut être juste après le dernier événement vu. N signifie sans faute.</translation>
    </message>
    <message>
        <source>Show the estimator</source>
        <translation>Afficher l’estimateur</translation>
    </message>
    <message>
        <source>%1: certain in %2, uncertain in %3</source>
        <translation>%1&#xa0;: certaine dans %2, incertaine dans %3</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Estimateur</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EventsPanel</name>
    <message>
        <source>What the diagnosis gets to see</source>
        <translation>Ce que voit le diagnostic</translation>
    </message>
    <message>
        <source>Seen through</source>
        <translation>Vu par</translation>
    </message>
    <message>
        <source>No events yet. Type a name on an edge, or add one here.</source>
        <translation>Aucun événement. Saisissez un nom sur une transition, ou ajoutez-en un ici.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>The event could not be changed.</source>
        <translation>Impossible de modifier l’événement.</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>Ajouter un événement</translation>
    </message>
    <message>
        <source>Delete Event</source>
        <translation>Supprimer l’événement</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grouper</translation>
    </message>
    <message>
        <source>Group Events</source>
        <translation>Grouper les événements</translation>
    </message>
    <message>
        <source>Make the selected events look alike. Ctrl-click selects several.</source>
        <translation>Rendre les événements sélectionnés indiscernables. Ctrl+clic en sélectionne plusieurs.</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Séparer</translation>
    </message>
    <message>
        <source>Separate Events</source>
        <translation>Séparer les événements</translation>
    </message>
    <message>
        <source>Give each selected event a class of its own.</source>
        <translation>Donner à chaque événement sélectionné sa propre classe.</translation>
    </message>
    <message>
        <source>List the Array&apos;s Elements</source>
        <translation>Lister les éléments du tableau</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>Changer de mode d’observation</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Capteurs</translation>
    </message>
    <message>
        <source>A mask</source>
        <translation>Un masque</translation>
    </message>
    <message>
        <source>Filter by name or kind</source>
        <translation>Filtrer par nom ou nature</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>Effacer le filtre</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EventsTable</name>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Activation</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Synchro.</translation>
    </message>
    <message>
        <source>Fault type</source>
        <translation>Type de faute</translation>
    </message>
    <message>
        <source>Tick an event to put a sensor on it.</source>
        <translation>Cochez un événement pour le munir d’un capteur.</translation>
    </message>
    <message>
        <source>Only an observable event can have a sensor.</source>
        <translation>Seul un événement observable peut avoir un capteur.</translation>
    </message>
    <message>
        <source>Events of one class look alike.</source>
        <translation>Les événements d’une même classe sont indiscernables.</translation>
    </message>
    <message>
        <source>What its sensor costs per time unit.</source>
        <translation>Coût de son capteur par unité de temps.</translation>
    </message>
    <message>
        <source>What it costs to turn its sensor on.</source>
        <translation>Coût d’activation de son capteur.</translation>
    </message>
    <message>
        <source>How the automata that use the event take it.</source>
        <translation>Façon dont se synchronisent les automates qui utilisent l’événement.</translation>
    </message>
    <message>
        <source>Faults of one type need not be told apart.</source>
        <translation>Les fautes d’un même type n’ont pas à être distinguées.</translation>
    </message>
    <message>
        <source>Turn Sensor On</source>
        <translation>Activer le capteur</translation>
    </message>
    <message>
        <source>Turn Sensor Off</source>
        <translation>Désactiver le capteur</translation>
    </message>
    <message>
        <source>Change Event</source>
        <translation>Modifier l’événement</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>canal</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ExportDialog</name>
    <message>
        <source>Export %1</source>
        <translation>Exporter %1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>C&amp;ouleur</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>&amp;Noir et blanc</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Sombre</translation>
    </message>
    <message>
        <source>%1 × %2 cm, as %3</source>
        <translation>%1 × %2 cm, en %3</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>&amp;Enregistrer sous…</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ExportMenu</name>
    <message>
        <source>&amp;Export</source>
        <translation>Ex&amp;porter</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation>Copier comme image</translation>
    </message>
    <message>
        <source>This page has nothing to export.</source>
        <translation>Cette page n’a rien à exporter.</translation>
    </message>
    <message>
        <source>Export %1…</source>
        <translation>Exporter «&#xa0;%1&#xa0;»…</translation>
    </message>
    <message>
        <source>Copy %1 as Picture</source>
        <translation>Copier «&#xa0;%1&#xa0;» comme image</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>%1 a été exporté.</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>L’image est dans le presse-papiers.</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Rien n’a été exporté.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::FaultsDialog</name>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Faute</translation>
    </message>
    <message>
        <source>Can be seen</source>
        <translation>Observable</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Localité</translation>
    </message>
    <message>
        <source>Faults and Sensors</source>
        <translation>Fautes et capteurs</translation>
    </message>
    <message>
        <source>What are the faults, and what can be seen?</source>
        <translation>Quelles sont les fautes, et que peut-on observer&#xa0;?</translation>
    </message>
    <message>
        <source>Likely faults are ticked, going by their names. You can change all this later.</source>
        <translation>Les fautes probables sont cochées d’après leur nom. Tout reste modifiable par la suite.</translation>
    </message>
    <message>
        <source>A fault is an event, or the entering of a location. You can change all this later.</source>
        <translation>Une faute est un événement, ou l’entrée dans une localité. Tout reste modifiable par la suite.</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrer par nom</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>Localités</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Mark Faults and Sensors</source>
        <translation>Désigner les fautes et les capteurs</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::FindPanel</name>
    <message>
        <source>Find in names, labels and declarations</source>
        <translation>Rechercher dans les noms, les étiquettes et les déclarations</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>Aucun résultat.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::FixBar</name>
    <message>
        <source>Observable event</source>
        <translation>Événement observable</translation>
    </message>
    <message>
        <source>Hidden event</source>
        <translation>Événement caché</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Faute</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Horloge</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>Entier</translation>
    </message>
    <message>
        <source>Unknown names</source>
        <translation>Noms inconnus</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Plus tard</translation>
    </message>
    <message>
        <source>Declare “%1” as</source>
        <translation>Déclarer «&#xa0;%1&#xa0;» comme</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::GamePage</name>
    <message>
        <source>Which choices are drawn</source>
        <translation>Choix à dessiner</translation>
    </message>
    <message>
        <source>A square node</source>
        <translation>Un nœud carré</translation>
    </message>
    <message>
        <source>The sensors to watch next, and the clocks to reset</source>
        <translation>Les capteurs à activer ensuite, et les horloges à remettre à zéro</translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation>Tout libérer</translation>
    </message>
    <message>
        <source>Most permissive observer</source>
        <translation>Observateur le plus permissif</translation>
    </message>
    <message>
        <source>Choices with few sensors</source>
        <translation>Choix à peu de capteurs</translation>
    </message>
    <message>
        <source>All safe choices</source>
        <translation>Tous les choix sûrs</translation>
    </message>
    <message>
        <source>Does It Allow…</source>
        <translation>Autorise-t-il…</translation>
    </message>
    <message>
        <source>Ask whether one of the document&apos;s observers is a strategy of this game</source>
        <translation>Demander si l’un des observateurs du document est une stratégie de ce jeu</translation>
    </message>
    <message>
        <source>Extract Observer</source>
        <translation>Extraire l’observateur</translation>
    </message>
    <message>
        <source>At node %1</source>
        <translation>Au nœud %1</translation>
    </message>
    <message>
        <source>Click an edge out of a square node to pin that choice.</source>
        <translation>Cliquez sur un arc sortant d’un nœud carré pour fixer ce choix.</translation>
    </message>
    <message>
        <source>Not pinned: few sensors and few resets</source>
        <translation>Non fixé&#xa0;: peu de capteurs et de remises à zéro</translation>
    </message>
    <message>
        <source>The document has no observer</source>
        <translation>Le document n’a pas d’observateur</translation>
    </message>
    <message>
        <source>%1 is not one of its strategies.</source>
        <translation>%1 n’est pas l’une de ses stratégies.</translation>
    </message>
    <message>
        <source>%1 is one of its strategies.</source>
        <translation>%1 est l’une de ses stratégies.</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translation>Réorganisation…</translation>
    </message>
    <message>
        <source>Only the chosen observer</source>
        <translation>Seulement l’observateur choisi</translation>
    </message>
    <message>
        <source>Add the chosen observer to the document</source>
        <translation>Ajouter au document l’observateur choisi</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::GraphPage</name>
    <message>
        <source>Click a node marked … to see more around it.</source>
        <translation>Cliquez sur un nœud marqué … pour voir ce qui l’entoure.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::InlineEditor</name>
    <message>
        <source>Labels</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>name; {watched events}</source>
        <translation>nom; {événements surveillés}</translation>
    </message>
    <message>
        <source>name; invariant</source>
        <translation>nom; invariant</translation>
    </message>
    <message>
        <source>Edit labels</source>
        <translation>Modifier les étiquettes</translation>
    </message>
    <message>
        <source>event; guard; update</source>
        <translation>événement; garde; mise à jour</translation>
    </message>
    <message>
        <source>update</source>
        <translation>mise à jour</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>Rien n’est sélectionné.</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Sélection&#xa0;: %1</translation>
    </message>
    <message>
        <source>Drag them together, or line them up with Draw ▸ Align.</source>
        <translation>Déplacez-les ensemble, ou alignez-les avec Dessin ▸ Aligner.</translation>
    </message>
    <message>
        <source>Change Location</source>
        <translation>Modifier la localité</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Localité</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Initial</source>
        <translation>Initiale</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Surveille</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Taux</translation>
    </message>
    <message>
        <source>that of its sensors</source>
        <translation>celui de ses capteurs</translation>
    </message>
    <message>
        <source>Alarm %1</source>
        <translation>Alarme %1</translation>
    </message>
    <message>
        <source>never</source>
        <translation>jamais</translation>
    </message>
    <message>
        <source>Invariant</source>
        <translation>Invariant</translation>
    </message>
    <message>
        <source>none</source>
        <translation>néant</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>may pass</source>
        <translation>peut s’écouler</translation>
    </message>
    <message>
        <source>urgent</source>
        <translation>urgente</translation>
    </message>
    <message>
        <source>committed</source>
        <translation>atomique (committed)</translation>
    </message>
    <message>
        <source>0 per time unit</source>
        <translation>0 par unité de temps</translation>
    </message>
    <message>
        <source>Fault type</source>
        <translation>Type de faute</translation>
    </message>
    <message>
        <source>entering is no fault</source>
        <translation>y entrer n’est pas une faute</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Change Edge</source>
        <translation>Modifier la transition</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>a hidden step</source>
        <translation>un pas caché</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>Garde</translation>
    </message>
    <message>
        <source>always</source>
        <translation>toujours</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mise à jour</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coût</translation>
    </message>
    <message>
        <source>that of switching on</source>
        <translation>celui de l’activation</translation>
    </message>
    <message>
        <source>Change Automaton</source>
        <translation>Modifier l’automate</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Observateur</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Automate</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Time scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Its clock constants count this many parts of a time unit.</source>
        <translation>Ses constantes d’horloge se comptent en unités de temps divisées par ce nombre.</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Declares</source>
        <translation>Déclare</translation>
    </message>
    <message>
        <source>Change Event</source>
        <translation>Modifier l’événement</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Nature</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Synchro.</translation>
    </message>
    <message>
        <source>Shared: all automata that use it take it together.
Independent: each takes it alone.
Handshake: one a! with one a?.
Broadcast: one a! with every a? that can.</source>
        <translation>Partagé&#xa0;: tous les automates qui l’utilisent l’effectuent ensemble.
Indépendant&#xa0;: chacun l’effectue seul.
Rendez-vous&#xa0;: un a! avec un a?.
Diffusion&#xa0;: un a! avec tous les a? possibles.</translation>
    </message>
    <message>
        <source>What its sensor costs per time unit.</source>
        <translation>Coût de son capteur par unité de temps.</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Activation</translation>
    </message>
    <message>
        <source>What it costs to turn its sensor on.</source>
        <translation>Coût d’activation de son capteur.</translation>
    </message>
    <message>
        <source>Fault in %1</source>
        <translation>Faute dans %1</translation>
    </message>
    <message>
        <source>Branch point</source>
        <translation>Point de branchement</translation>
    </message>
    <message>
        <source>An edge that enters it goes on at once along any edge that leaves it with a weight above 0.</source>
        <translation>Une transition qui y entre se poursuit aussitôt par l’une de celles qui en sortent avec un poids supérieur à 0.</translation>
    </message>
    <message>
        <source>Also covers</source>
        <translation>Couvre aussi</translation>
    </message>
    <message>
        <source>Events that the specification has no edge for, and forbids.</source>
        <translation>Les événements pour lesquels la spécification n’a pas de transition, et qu’elle interdit.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>Spécification</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::LogDialog</name>
    <message>
        <source>Load “%1”</source>
        <translation>Charger «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>First rows</source>
        <translation>Premières lignes</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>Diagnostiquer</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>Lecture du journal…</translation>
    </message>
    <message>
        <source>Change Log Settings</source>
        <translation>Modifier les réglages du journal</translation>
    </message>
    <message>
        <source>Model&apos;s time</source>
        <translation>Temps du modèle</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Start at the first row</source>
        <translation>Démarrer à la première ligne</translation>
    </message>
    <message>
        <source>Ignore such events</source>
        <translation>Ignorer ces événements</translation>
    </message>
    <message>
        <source>These rows can be read. Events in them: %1.</source>
        <translation>Ces lignes sont lisibles. Événements trouvés&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::LogForm</name>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>For sampled signals, a rule per line:</source>
        <translation>Pour des signaux, une règle par ligne&#xa0;:</translation>
    </message>
    <message>
        <source>An event, then rises, falls or changes of a condition on the log&apos;s columns</source>
        <translation>Un événement, puis rises, falls ou changes d’une condition sur les colonnes du journal</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Variables</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Ignore events that the model does not have</source>
        <translation>Ignorer les événements absents du modèle</translation>
    </message>
    <message>
        <source>Of such a row only the time counts</source>
        <translation>Seul l’instant d’une telle ligne compte</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Temps</translation>
    </message>
    <message>
        <source>Joined with</source>
        <translation>Suivie de</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>As for strptime, such as %1</source>
        <translation>Comme pour strptime, par exemple %1</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Séparateur décimal</translation>
    </message>
    <message>
        <source>Log&apos;s unit</source>
        <translation>Unité du journal</translation>
    </message>
    <message>
        <source>as its header says</source>
        <translation>selon son en-tête</translation>
    </message>
    <message>
        <source>What the log&apos;s numbers count, such as ms</source>
        <translation>Ce que comptent les nombres du journal, par exemple ms</translation>
    </message>
    <message>
        <source>Model&apos;s unit</source>
        <translation>Unité du modèle</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>par exemple %1</translation>
    </message>
    <message>
        <source>One time unit of the model</source>
        <translation>Une unité de temps du modèle</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Procédé</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>0, a date, or “%1”</source>
        <translation>0, une date ou «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>When the plant started: a number, a date such as 2024-01-31 08:00:00, or the first row</source>
        <translation>Démarrage du procédé&#xa0;: un nombre, une date comme 2024-01-31 08:00:00, ou la première ligne</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latence</translation>
    </message>
    <message>
        <source>An event reaches the log at most this many of the model&apos;s time units after it happens</source>
        <translation>Un événement arrive dans le journal au plus ce nombre d’unités de temps du modèle après s’être produit</translation>
    </message>
    <message>
        <source>It is at work when the log starts</source>
        <translation>Il tourne déjà au début du journal</translation>
    </message>
    <message>
        <source>It may be in any state that it can reach</source>
        <translation>Il peut être dans n’importe quel état accessible</translation>
    </message>
    <message>
        <source>Go on after a row that does not fit</source>
        <translation>Continuer après une ligne incompatible</translation>
    </message>
    <message>
        <source>It may then be in any state that it can reach</source>
        <translation>Il peut alors être dans n’importe quel état accessible</translation>
    </message>
    <message>
        <source>automatic: %1</source>
        <translation>automatique&#xa0;: %1</translation>
    </message>
    <message>
        <source>no other</source>
        <translation>aucune autre</translation>
    </message>
    <message>
        <source>none: by rules</source>
        <translation>aucune&#xa0;: par les règles</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::LogPanel</name>
    <message>
        <source>the last row</source>
        <translation>la dernière ligne</translation>
    </message>
    <message>
        <source>Until when nothing more was seen, written like the start</source>
        <translation>Instant jusqu’auquel rien d’autre n’a été observé, écrit comme le début</translation>
    </message>
    <message>
        <source>Go on from there</source>
        <translation>Continuer à partir de là</translation>
    </message>
    <message>
        <source>After a row that does not fit, take the plant to be in any state that it can reach</source>
        <translation>Après une ligne incompatible, supposer le procédé dans n’importe quel état accessible</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Columns, times and rules…</source>
        <translation>Colonnes, temps et règles…</translation>
    </message>
    <message>
        <source>Load a log…</source>
        <translation>Charger un journal…</translation>
    </message>
    <message>
        <source>Back to the simulation</source>
        <translation>Retour à la simulation</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::MainWindow</name>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>Impossible d’ouvrir «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Ouverture…</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» a été enregistré.</translation>
    </message>
    <message>
        <source>“%1” is no longer on the disk.</source>
        <translation>«&#xa0;%1&#xa0;» n’est plus sur le disque.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>“%1” was changed by another program.</source>
        <translation>«&#xa0;%1&#xa0;» a été modifié par un autre programme.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Your changes cannot be kept for recovery: %1</source>
        <translation>Impossible de conserver vos modifications en vue d’une récupération&#xa0;: %1</translation>
    </message>
    <message>
        <source>Recover the unsaved changes to “%1”?</source>
        <translation>Récupérer les modifications non enregistrées de «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Faultscope did not close properly. It kept your work as of %1.</source>
        <translation>Faultscope ne s’est pas fermé correctement. Votre travail a été conservé dans son état du %1.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>Plus tard</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ManualBrowser</name>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::MarginQuestion</name>
    <message>
        <source>Latency margin</source>
        <translation>Marge de latence</translation>
    </message>
    <message>
        <source>Finds how late timestamps may be before a fault can be missed.</source>
        <translation>Cherche quel retard les horodatages peuvent avoir avant qu’une faute puisse passer inaperçue.</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>Par pas de</translation>
    </message>
    <message>
        <source>The latencies that are tried are multiples of this</source>
        <translation>Les latences essayées en sont des multiples</translation>
    </message>
    <message>
        <source>Every fault is then detected within %1.</source>
        <translation>Toute faute est alors détectée en %1 au plus.</translation>
    </message>
    <message>
        <source>Every fault is then detected in the end.</source>
        <translation>Toute faute finit alors par être détectée.</translation>
    </message>
    <message>
        <source>A fault can be missed even with exact timestamps.</source>
        <translation>Une faute peut passer inaperçue même avec des horodatages exacts.</translation>
    </message>
    <message>
        <source>Timestamps may be %1 late, and perhaps more.</source>
        <translation>Les horodatages peuvent avoir %1 de retard, et peut-être plus.</translation>
    </message>
    <message>
        <source>Timestamps cannot be even %1 late.</source>
        <translation>Les horodatages ne peuvent pas même avoir %1 de retard.</translation>
    </message>
    <message>
        <source>The plant is diagnosable with exact ones.</source>
        <translation>Le procédé est diagnosticable s’ils sont exacts.</translation>
    </message>
    <message>
        <source>Timestamps may be up to %1 late.</source>
        <translation>Les horodatages peuvent avoir jusqu’à %1 de retard.</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>Not with a latency of %1</source>
        <translation>Pas avec une latence de %1</translation>
    </message>
    <message>
        <source>Assume a latency of %1: detected within %2</source>
        <translation>Supposer une latence de %1&#xa0;: détection en %2 au plus</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latence</translation>
    </message>
    <message>
        <source>Least delay</source>
        <translation>Délai minimal</translation>
    </message>
    <message>
        <source>Change Conditions</source>
        <translation>Modifier les conditions</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::MaskQuestion</name>
    <message>
        <source>Smallest mask</source>
        <translation>Plus petit masque</translation>
    </message>
    <message>
        <source>Finds which events can share a sensor, so that the fewest signals detect every fault.</source>
        <translation>Détermine quels événements peuvent partager un capteur, pour détecter toutes les fautes avec le moins de signaux.</translation>
    </message>
    <message>
        <source>Classes at most</source>
        <translation>Classes au plus</translation>
    </message>
    <message>
        <source>Ask for any mask of at most this many classes</source>
        <translation>Demander un masque quelconque ayant au plus ce nombre de classes</translation>
    </message>
    <message>
        <source>1 class of events</source>
        <translation>1 classe d’événements</translation>
    </message>
    <message>
        <source>%1 classes of events</source>
        <translation>%1 classes d’événements</translation>
    </message>
    <message>
        <source>It cannot be done with %1.</source>
        <translation>C’est impossible avec %1.</translation>
    </message>
    <message>
        <source>It takes %1, and no fewer.</source>
        <translation>Il faut %1, pas moins.</translation>
    </message>
    <message>
        <source>The best mask so far has %1.</source>
        <translation>Le meilleur masque jusqu’ici a %1.</translation>
    </message>
    <message>
        <source>Proved so far: at least %1.</source>
        <translation>Prouvé jusqu’ici&#xa0;: au moins %1.</translation>
    </message>
    <message>
        <source>It can be done with %1.</source>
        <translation>C’est possible avec %1.</translation>
    </message>
    <message>
        <source>Nothing is watched</source>
        <translation>Rien n’est surveillé</translation>
    </message>
    <message>
        <source>The events of a class look alike. Events in no class are unseen.</source>
        <translation>Les événements d’une classe sont indiscernables. Ceux qui n’ont pas de classe ne sont pas observés.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ModelTree</name>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Add &amp;Automaton</source>
        <translation>Ajouter un &amp;automate</translation>
    </message>
    <message>
        <source>Add &amp;Observer</source>
        <translation>Ajouter un &amp;observateur</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>&amp;See the Plant through This Observer</source>
        <translation>&amp;Voir le procédé par cet observateur</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>Changer de mode d’observation</translation>
    </message>
    <message>
        <source>&amp;Export Observer…</source>
        <translation>&amp;Exporter l’observateur…</translation>
    </message>
    <message>
        <source>&amp;Import Observer…</source>
        <translation>&amp;Importer un observateur…</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>Observateur</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>Automate</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>Add S&amp;pecification</source>
        <translation>Ajouter une s&amp;pécification</translation>
    </message>
    <message>
        <source>Import Spe&amp;cification…</source>
        <translation>Importer une spé&amp;cification…</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>Spécification</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ObserverQuestion</name>
    <message>
        <source>More options</source>
        <translation>Plus d’options</translation>
    </message>
    <message>
        <source>Detect within Δ =</source>
        <translation>Détecter en Δ =</translation>
    </message>
    <message>
        <source>Unticked: the least delay that all sensors together achieve</source>
        <translation>Non coché&#xa0;: le plus petit délai atteint avec tous les capteurs</translation>
    </message>
    <message>
        <source>Sensors on at most</source>
        <translation>Capteurs actifs au plus</translation>
    </message>
    <message>
        <source>How many sensors may be on at one time</source>
        <translation>Nombre de capteurs pouvant être actifs à la fois</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Horloges</translation>
    </message>
    <message>
        <source>How many clocks the observer may have. Unticked: one, if the plant has any</source>
        <translation>Nombre d’horloges permises à l’observateur. Non coché&#xa0;: une, si le procédé en a</translation>
    </message>
    <message>
        <source>Greatest constant</source>
        <translation>Constante maximale</translation>
    </message>
    <message>
        <source>The greatest time that its guards may name. Unticked: one that suits the plant</source>
        <translation>La plus grande durée que ses gardes peuvent citer. Non coché&#xa0;: une valeur adaptée au procédé</translation>
    </message>
    <message>
        <source>Parts of a time unit</source>
        <translation>Granularité</translation>
    </message>
    <message>
        <source>With 2, its guards may name half time units</source>
        <translation>Avec 2, ses gardes peuvent citer des demi-unités de temps</translation>
    </message>
    <message>
        <source>Raises the alarm by itself</source>
        <translation>Donne l’alarme lui-même</translation>
    </message>
    <message>
        <source>All sensors always on</source>
        <translation>Capteurs toujours tous actifs</translation>
    </message>
    <message>
        <source>A diagnoser: its locations say when the alarm is on, and no state estimator is needed</source>
        <translation>Un diagnostiqueur&#xa0;: ses localités disent quand l’alarme est active, sans estimateur d’état</translation>
    </message>
    <message>
        <source>Every fault is detected within %1.</source>
        <translation>Toute faute est détectée en %1 au plus.</translation>
    </message>
    <message>
        <source>Resource: no clock.</source>
        <translation>Ressource&#xa0;: aucune horloge.</translation>
    </message>
    <message>
        <source>Resource: %1, constants up to %2 in steps of 1/%3.</source>
        <translation>Ressource&#xa0;: %1, constantes jusqu’à %2 par pas de 1/%3.</translation>
    </message>
    <message>
        <source>Resource: %1, constants up to %2.</source>
        <translation>Ressource&#xa0;: %1, constantes jusqu’à %2.</translation>
    </message>
    <message>
        <source>Sensors on at one time: at most %1.</source>
        <translation>Capteurs actifs à la fois&#xa0;: %1 au plus.</translation>
    </message>
    <message>
        <source>Even all sensors together are not enough.</source>
        <translation>Même tous les capteurs réunis ne suffisent pas.</translation>
    </message>
    <message>
        <source>There is no such observer.</source>
        <translation>Un tel observateur n’existe pas.</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>There is no such diagnoser.</source>
        <translation>Il n’existe pas de tel diagnostiqueur.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PairPage</name>
    <message>
        <source>Add a sensor on %1 and check again</source>
        <translation>Ajouter un capteur sur %1 et revérifier</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>Site %1</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Paire</translation>
    </message>
    <message>
        <source>No single sensor tells them apart.</source>
        <translation>Aucun capteur seul ne les distingue.</translation>
    </message>
    <message>
        <source>Told apart by</source>
        <translation>Distinguées par</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PairTab</name>
    <message>
        <source>Confusing pair</source>
        <translation>Paire ambiguë</translation>
    </message>
    <message>
        <source>Add a Sensor on %1</source>
        <translation>Ajouter un capteur sur %1</translation>
    </message>
    <message>
        <source>Out of date: the model has changed since this pair was found.</source>
        <translation>Périmé&#xa0;: le modèle a changé depuis que cette paire a été trouvée.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PermissiveQuestion</name>
    <message>
        <source>Most permissive observer</source>
        <translation>Obs. le plus permissif</translation>
    </message>
    <message>
        <source>Builds the game that holds every observer that works, so that you can choose among them.</source>
        <translation>Construit le jeu qui contient tous les observateurs valides, pour que vous choisissiez parmi eux.</translation>
    </message>
    <message>
        <source>Show the game</source>
        <translation>Voir le jeu</translation>
    </message>
    <message>
        <source>Open the most permissive observer that this document holds</source>
        <translation>Ouvrir l’observateur le plus permissif que contient ce document</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>Chercher pourquoi</translation>
    </message>
    <message>
        <source>The game has %1 and %2.</source>
        <translation>Le jeu a %1 et %2.</translation>
    </message>
    <message>
        <source>The plant moves at round nodes, and the observer chooses at square ones. Every choice is safe.</source>
        <translation>Le procédé joue aux nœuds ronds, et l’observateur choisit aux nœuds carrés. Tous les choix sont sûrs.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Pointing</name>
    <message>
        <source>Click the target, or empty space for a nail. Arrows and Enter work too; Esc cancels.</source>
        <translation>Cliquez sur la cible, ou dans le vide pour un coude. Les flèches et Entrée fonctionnent aussi&#xa0;; Échap annule.</translation>
    </message>
    <message>
        <source>Drag for an edge: to a location, to empty space, or back here for a loop.</source>
        <translation>Glissez pour tracer une transition&#xa0;: vers une localité, dans le vide, ou jusqu’ici pour une boucle.</translation>
    </message>
    <message>
        <source>Drag to move. Drag from the rim for an edge. Double-click to edit.</source>
        <translation>Glissez pour déplacer. Glissez depuis le bord pour une transition. Double-cliquez pour modifier.</translation>
    </message>
    <message>
        <source>Drag to bend. Double-click to edit.</source>
        <translation>Glissez pour courber. Double-cliquez pour modifier.</translation>
    </message>
    <message>
        <source>Click to choose the events that are watched here.</source>
        <translation>Cliquez pour choisir les événements surveillés ici.</translation>
    </message>
    <message>
        <source>Drag to move, with Shift this line alone. Double-click to edit.</source>
        <translation>Glissez pour déplacer, avec Maj pour cette ligne seule. Double-cliquez pour modifier.</translation>
    </message>
    <message>
        <source>Drag to move the nail. Double-click to remove it.</source>
        <translation>Glissez pour déplacer le coude. Double-cliquez pour le retirer.</translation>
    </message>
    <message>
        <source>Drag to another location.</source>
        <translation>Glissez vers une autre localité.</translation>
    </message>
    <message>
        <source>Double-click for a location. Drag to select. Ctrl and the wheel zoom.</source>
        <translation>Double-cliquez pour une localité. Glissez pour sélectionner. Ctrl et la molette pour zoomer.</translation>
    </message>
    <message>
        <source>Click for a location.</source>
        <translation>Cliquez pour ajouter une localité.</translation>
    </message>
    <message>
        <source>Click the source of the edge.</source>
        <translation>Cliquez sur la source de la transition.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PredictQuestion</name>
    <message>
        <source>Prediction</source>
        <translation>Prédiction</translation>
    </message>
    <message>
        <source>Finds out whether every fault can be announced before it happens, and how long before.</source>
        <translation>Détermine si toute faute peut être annoncée avant de se produire, et combien de temps avant.</translation>
    </message>
    <message>
        <source>Announce ahead by</source>
        <translation>Avec une avance de</translation>
    </message>
    <message>
        <source>Every fault must be known this long before, or this many steps if there is no clock</source>
        <translation>Toute faute doit être connue autant de temps avant, ou autant de pas s’il n’y a pas d’horloge</translation>
    </message>
    <message>
        <source>A fault can come with less warning than %1.</source>
        <translation>Une faute peut survenir avec moins de %1 de préavis.</translation>
    </message>
    <message>
        <source>A fault can come without warning.</source>
        <translation>Une faute peut survenir sans prévenir.</translation>
    </message>
    <message>
        <source>A run about to fail looks like one that stays healthy.</source>
        <translation>Une exécution sur le point de défaillir ressemble à une exécution qui reste saine.</translation>
    </message>
    <message>
        <source>Nothing needs to be watched to predict the faults.</source>
        <translation>Il n’y a rien à surveiller pour prédire les fautes.</translation>
    </message>
    <message>
        <source>Every lead works.</source>
        <translation>Toute avance convient.</translation>
    </message>
    <message>
        <source>Every fault can be announced %1 before it happens.</source>
        <translation>Toute faute peut être annoncée %1 avant de se produire.</translation>
    </message>
    <message>
        <source>Every fault can be announced before it happens.</source>
        <translation>Toute faute peut être annoncée avant de se produire.</translation>
    </message>
    <message>
        <source>Predictable with a lead of %1.</source>
        <translation>Prédictible avec une avance de %1.</translation>
    </message>
    <message>
        <source>%1: unknown</source>
        <translation>%1&#xa0;: inconnu</translation>
    </message>
    <message>
        <source>%1: %2 ahead</source>
        <translation>%1&#xa0;: %2 à l’avance</translation>
    </message>
    <message>
        <source>%1: any lead</source>
        <translation>%1&#xa0;: toute avance</translation>
    </message>
    <message>
        <source>%1: not %2 ahead</source>
        <translation>%1&#xa0;: pas %2 à l’avance</translation>
    </message>
    <message>
        <source>%1: not predictable</source>
        <translation>%1&#xa0;: non prédictible</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
    <message>
        <source>Why no earlier</source>
        <translation>Pourquoi pas avant</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Aucun problème.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::RenameDialog</name>
    <message>
        <source>Rename Everywhere</source>
        <translation>Renommer partout</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>&amp;Old name</source>
        <translation>&amp;Ancien nom</translation>
    </message>
    <message>
        <source>&amp;New name</source>
        <translation>&amp;Nouveau nom</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::RunsView</name>
    <message>
        <source>Drawings</source>
        <translation>Dessins</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SensorsQuestion</name>
    <message>
        <source>Fewest sensors</source>
        <translation>Minimum de capteurs</translation>
    </message>
    <message>
        <source>Finds the sensors that it takes to detect every fault, and why each is needed.</source>
        <translation>Détermine les capteurs nécessaires pour détecter toutes les fautes, et la raison de chacun.</translation>
    </message>
    <message>
        <source>Sensors at most</source>
        <translation>Capteurs au plus</translation>
    </message>
    <message>
        <source>Only sets of at most this many sensors count</source>
        <translation>Seuls comptent les ensembles ayant au plus ce nombre de capteurs</translation>
    </message>
    <message>
        <source>What to look for</source>
        <translation>Objet de la recherche</translation>
    </message>
    <message>
        <source>A least set</source>
        <translation>Un plus petit ensemble</translation>
    </message>
    <message>
        <source>The cheapest set</source>
        <translation>L’ensemble le moins coûteux</translation>
    </message>
    <message>
        <source>All minimal sets</source>
        <translation>Tous les ensembles minimaux</translation>
    </message>
    <message>
        <source>It cannot be done with %1.</source>
        <translation>C’est impossible avec %1.</translation>
    </message>
    <message>
        <source>These are the first %1. The command line lists them all.</source>
        <translation>Voici les %1 premiers. La ligne de commande les donne tous.</translation>
    </message>
    <message>
        <source>The cheapest set has %1 and costs %2.</source>
        <translation>L’ensemble le moins coûteux a %1 et coûte %2.</translation>
    </message>
    <message>
        <source>It takes %1, and no fewer.</source>
        <translation>Il faut %1, pas moins.</translation>
    </message>
    <message>
        <source>The best set so far has %1 and costs %2.</source>
        <translation>Le meilleur ensemble jusqu’ici a %1 et coûte %2.</translation>
    </message>
    <message>
        <source>The best set so far has %1.</source>
        <translation>Le meilleur ensemble jusqu’ici a %1.</translation>
    </message>
    <message>
        <source>Proved so far: at least %1.</source>
        <translation>Prouvé jusqu’ici&#xa0;: au moins %1.</translation>
    </message>
    <message>
        <source>It can be done with %1.</source>
        <translation>C’est possible avec %1.</translation>
    </message>
    <message>
        <source>Show the two runs that look alike without %1</source>
        <translation>Montrer les deux exécutions indiscernables sans %1</translation>
    </message>
    <message>
        <source>Why do I need this one?</source>
        <translation>Pourquoi chaque capteur&#xa0;?</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SequenceChart</name>
    <message>
        <source>Sequence chart</source>
        <translation>Diagramme de séquence</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SimulatorPage</name>
    <message>
        <source>Initial state</source>
        <translation>État initial</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Pas suivant</translation>
    </message>
    <message>
        <source>Take a random step</source>
        <translation>Faire un pas au hasard</translation>
    </message>
    <message>
        <source>Run at random</source>
        <translation>Exécuter au hasard</translation>
    </message>
    <message>
        <source>Random steps may be faults</source>
        <translation>Fautes possibles au hasard</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Load a log…</source>
        <translation>Charger un journal…</translation>
    </message>
    <message>
        <source>Load a Log</source>
        <translation>Charger un journal</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>The model has changed, and the run can only go this far.</source>
        <translation>Le modèle a changé, et l’exécution ne peut pas aller plus loin.</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>Lecture du journal…</translation>
    </message>
    <message>
        <source>Start in %1</source>
        <translation>Démarrer en %1</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>The log could not be diagnosed.</source>
        <translation>Impossible de diagnostiquer le journal.</translation>
    </message>
    <message>
        <source>Load the recording…</source>
        <translation>Charger l’enregistrement…</translation>
    </message>
    <message>
        <source>Change Log Settings</source>
        <translation>Modifier les réglages du journal</translation>
    </message>
    <message>
        <source>Foresee faults too</source>
        <translation>Prévoir aussi les fautes</translation>
    </message>
    <message>
        <source>The plant is too large to see quickly when a fault is foreseen. This takes the time.</source>
        <translation>Le système est trop grand pour voir rapidement quand une faute est prévue. Ce bouton en prend le temps.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StairChart</name>
    <message>
        <source>Chart of %1 against %2</source>
        <translation>Graphique&#xa0;: %1 en fonction de %2</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StateTable</name>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>Fautive</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Différences seulement</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StatusBar</name>
    <message>
        <source>Working</source>
        <translation>Calcul en cours</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoom</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StepBar</name>
    <message>
        <source>First</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Lecture ou pause</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Next seen event</source>
        <translation>Événement observé suivant</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Round the loop again</source>
        <translation>Refaire un tour de boucle</translation>
    </message>
    <message>
        <source>Where the runs part</source>
        <translation>Là où les exécutions divergent</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StepPicker</name>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Attendre</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Franchir</translation>
    </message>
    <message>
        <source>Enabled steps</source>
        <translation>Pas possibles</translation>
    </message>
    <message>
        <source>An exact number, such as 2, 0.25 or 7/3</source>
        <translation>Un nombre exact, comme 2, 0.25 ou 7/3</translation>
    </message>
    <message>
        <source>Let this much time pass, and take no step</source>
        <translation>Laisser s’écouler cette durée, sans faire de pas</translation>
    </message>
    <message>
        <source>Take the selected step after this delay</source>
        <translation>Effectuer le pas sélectionné après ce délai</translation>
    </message>
    <message>
        <source>A step that fails</source>
        <translation>Un pas qui échoue</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>Observé</translation>
    </message>
    <message>
        <source>Unseen</source>
        <translation>Non observé</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Faute</translation>
    </message>
    <message>
        <source>%1  after %2</source>
        <translation>%1  après %2</translation>
    </message>
    <message>
        <source>Time cannot pass here.</source>
        <translation>Le temps ne peut pas s’écouler ici.</translation>
    </message>
    <message>
        <source>The plant can wait %1.</source>
        <translation>Le procédé peut attendre %1.</translation>
    </message>
    <message>
        <source>No step is possible.</source>
        <translation>Aucun pas n’est possible.</translation>
    </message>
    <message>
        <source>This step needs the delay %1.</source>
        <translation>Ce pas exige le délai %1.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SynthesisQuestion</name>
    <message>
        <source>Synthesize an observer</source>
        <translation>Synthèse</translation>
    </message>
    <message>
        <source>Builds an observer that switches sensors on and off, and still detects every fault.</source>
        <translation>Construit un observateur qui active et désactive les capteurs tout en détectant toutes les fautes.</translation>
    </message>
    <message>
        <source>The search upward ended here, and nothing smaller works either.</source>
        <translation>La recherche croissante s’est arrêtée ici, et rien de plus petit ne convient non plus.</translation>
    </message>
    <message>
        <source>Find how many sensors it takes</source>
        <translation>Chercher le nombre de capteurs requis</translation>
    </message>
    <message>
        <source>Find the least resource that works</source>
        <translation>Chercher la ressource minimale</translation>
    </message>
    <message>
        <source>A diagnoser with %1 does it.</source>
        <translation>Un diagnostiqueur à %1 y parvient.</translation>
    </message>
    <message>
        <source>An observer with %1 does it.</source>
        <translation>Un observateur à %1 y parvient.</translation>
    </message>
    <message>
        <source>All that work</source>
        <translation>Toutes les solutions</translation>
    </message>
    <message>
        <source>Least sensor sets to start with: %1</source>
        <translation>Ensembles minimaux de capteurs au départ&#xa0;: %1</translation>
    </message>
    <message>
        <source>Diagnoser</source>
        <translation>Diagnostiqueur</translation>
    </message>
    <message>
        <source>Builds an automaton that watches the plant and raises the alarm for every fault in time.</source>
        <translation>Construit un automate qui surveille le système et donne l’alarme à temps pour toute faute.</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TextPage</name>
    <message>
        <source>Declarations</source>
        <translation>Déclarations</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>Modifier le texte</translation>
    </message>
    <message>
        <source>Name of the model</source>
        <translation>Nom du modèle</translation>
    </message>
    <message>
        <source>Shown whenever the model is opened</source>
        <translation>Affichée à chaque ouverture du modèle</translation>
    </message>
    <message>
        <source>Declared in</source>
        <translation>Portée</translation>
    </message>
    <message>
        <source>Clocks, integers, constants, channels, types and functions, as in UPPAAL</source>
        <translation>Horloges, entiers, constantes, canaux, types et fonctions, comme dans UPPAAL</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Par exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>Instances and the system line. Leave it empty to run each automaton once.</source>
        <translation>Instances et ligne system. Laissez vide pour instancier chaque automate une fois.</translation>
    </message>
    <message>
        <source>Synchronisation vectors for independent events, one a line. A ? marks a part that may stay out.</source>
        <translation>Vecteurs de synchronisation des événements indépendants, un par ligne. Le signe «&#xa0;?&#xa0;» marque un participant facultatif.</translation>
    </message>
    <message>
        <source>Use dense time even if there is no clock</source>
        <translation>Utiliser le temps dense même sans horloge</translation>
    </message>
    <message>
        <source>the whole model</source>
        <translation>tout le modèle</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TickTable</name>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Chronogramme</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TraceHeader</name>
    <message>
        <source>Automata in view</source>
        <translation>Automates affichés</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>Dessins</translation>
    </message>
    <message>
        <source>Sequence chart</source>
        <translation>Diagramme de séquence</translation>
    </message>
    <message>
        <source>Graphviz&apos;s layout in place of your own</source>
        <translation>La disposition de Graphviz au lieu de la vôtre</translation>
    </message>
    <message>
        <source>All automata</source>
        <translation>Tous les automates</translation>
    </message>
    <message>
        <source>Those that move</source>
        <translation>Ceux qui évoluent</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TracePage</name>
    <message>
        <source>Step %1 of %2</source>
        <translation>Pas %1 sur %2</translation>
    </message>
    <message>
        <source>time %1</source>
        <translation>instant %1</translation>
    </message>
    <message>
        <source>observer in %1</source>
        <translation>observateur en %1</translation>
    </message>
    <message>
        <source>sensors on: %1</source>
        <translation>capteurs actifs&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TradeOffQuestion</name>
    <message>
        <source>Sensors against delay</source>
        <translation>Capteurs et délai</translation>
    </message>
    <message>
        <source>Charts how much sooner faults are detected with each sensor more.</source>
        <translation>Trace le gain de délai de détection apporté par chaque capteur supplémentaire.</translation>
    </message>
    <message>
        <source>Even all sensors together are not enough.</source>
        <translation>Même tous les capteurs réunis ne suffisent pas.</translation>
    </message>
    <message>
        <source>With %1, every fault is detected within %2.</source>
        <translation>Avec %1, toute faute est détectée en %2 au plus.</translation>
    </message>
    <message>
        <source>More sensors are no faster.</source>
        <translation>Davantage de capteurs n’accélèrent pas la détection.</translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translation>Appliquer %1</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Capteurs</translation>
    </message>
    <message>
        <source>Least delay</source>
        <translation>Délai minimal</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ViewSearch</name>
    <message>
        <source>Every fault is detected within %1.</source>
        <translation>Toute faute est détectée en %1 au plus.</translation>
    </message>
    <message>
        <source>Every fault is detected in the end.</source>
        <translation>Toute faute finit par être détectée.</translation>
    </message>
    <message>
        <source>Proved so far: at least %1.</source>
        <translation>Prouvé jusqu’ici&#xa0;: au moins %1.</translation>
    </message>
    <message>
        <source>Even all sensors together are not enough.</source>
        <translation>Même tous les capteurs réunis ne suffisent pas.</translation>
    </message>
    <message>
        <source>A faulty and a normal run look alike whatever is watched.</source>
        <translation>Une exécution fautive et une exécution normale sont indiscernables, quoi que l’on surveille.</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>Voir pourquoi</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ViewedQuestion</name>
    <message>
        <source>Seen through the sensors of each site</source>
        <translation>Vu par les capteurs de chaque site</translation>
    </message>
    <message>
        <source>Seen through the observer %1</source>
        <translation>Vu par l’observateur %1</translation>
    </message>
    <message>
        <source>Seen through the mask</source>
        <translation>Vu à travers le masque</translation>
    </message>
    <message>
        <source>Seen through the ticked sensors</source>
        <translation>Vu par les capteurs cochés</translation>
    </message>
    <message>
        <source>Seen through all sensors</source>
        <translation>Vu par tous les capteurs</translation>
    </message>
    <message>
        <source>Seen through all sensors but %1</source>
        <translation>Vu par tous les capteurs sauf %1</translation>
    </message>
    <message>
        <source>Step through two runs that look alike, one with this fault and one without</source>
        <translation>Parcourir deux exécutions indiscernables, l’une avec cette faute et l’autre sans</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::WelcomePage</name>
    <message>
        <source>Welcome</source>
        <translation>Bienvenue</translation>
    </message>
    <message>
        <source>Draw a timed system, and find out whether its faults can be detected, how soon, and with which sensors.</source>
        <translation>Dessinez un système temporisé, et découvrez si ses fautes sont détectables, en combien de temps et avec quels capteurs.</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Nouveau modèle</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>Ouvrir ou importer…</translation>
    </message>
    <message>
        <source>Read the manual</source>
        <translation>Lire le manuel</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Fichiers récents</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Exemples</translation>
    </message>
    <message>
        <source>None yet. Drop a UPPAAL, TChecker, libFAUDES or DESUMA file here.</source>
        <translation>Aucun pour l’instant. Déposez ici un fichier UPPAAL, TChecker, libFAUDES ou DESUMA.</translation>
    </message>
</context>
<context>
    <name>field-filled</name>
    <message>
        <source>There is no field left for “%1” to fill.</source>
        <translation>Il ne reste aucun champ à remplir pour «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>figure.choices</name>
    <message>
        <source>--choices needs chosen, few or all, not “%1”.</source>
        <translation>--choices attend chosen, few ou all, et non «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>figure.no-game</name>
    <message>
        <source>The document keeps no most permissive observer. Compute one and save it first.</source>
        <translation>Le document ne contient pas d’observateur le plus permissif. Calculez-en un et enregistrez d’abord.</translation>
    </message>
</context>
<context>
    <name>figure.none</name>
    <message>
        <source>The model has no automaton to draw.</source>
        <translation>Le modèle n’a pas d’automate à dessiner.</translation>
    </message>
</context>
<context>
    <name>figure.unknown</name>
    <message>
        <source>No automaton or observer is named “%1”. The names are: %2.</source>
        <translation>Aucun automate ni observateur ne s’appelle «&#xa0;%1&#xa0;». Les noms sont&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>file.binary</name>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>Ce n’est pas un fichier texte, ou il est endommagé.</translation>
    </message>
</context>
<context>
    <name>file.cut-short</name>
    <message>
        <source>The text ends too early.</source>
        <translation>Le texte se termine trop tôt.</translation>
    </message>
</context>
<context>
    <name>file.declared-twice</name>
    <message>
        <source>“%1” is declared twice.</source>
        <translation>«&#xa0;%1&#xa0;» est déclaré deux fois.</translation>
    </message>
</context>
<context>
    <name>file.empty</name>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
</context>
<context>
    <name>file.expected</name>
    <message>
        <source>Expected “%1” but found “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» était attendu à la place de «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>file.missing</name>
    <message>
        <source>“%1” is missing here.</source>
        <translation>Il manque «&#xa0;%1&#xa0;» ici.</translation>
    </message>
</context>
<context>
    <name>file.no-name</name>
    <message>
        <source>A name is missing here.</source>
        <translation>Il manque un nom ici.</translation>
    </message>
</context>
<context>
    <name>file.number</name>
    <message>
        <source>Expected a whole number from %1 to %2 but found “%3”.</source>
        <translation>Un entier de %1 à %2 était attendu à la place de «&#xa0;%3&#xa0;».</translation>
    </message>
</context>
<context>
    <name>file.renamed</name>
    <message>
        <source>“%1” cannot be used as a name here and became “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas servir de nom ici et est devenu «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>file.skipped</name>
    <message>
        <source>“%1” is not used by any analysis and was skipped.</source>
        <translation>«&#xa0;%1&#xa0;» ne sert à aucune analyse et a été ignoré.</translation>
    </message>
</context>
<context>
    <name>file.too-deep</name>
    <message>
        <source>This is nested deeper than the limit of %1 levels.</source>
        <translation>L’imbrication dépasse la limite de %1 niveaux.</translation>
    </message>
</context>
<context>
    <name>file.too-large</name>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>Le fichier dépasse la limite de %1 Mio.</translation>
    </message>
</context>
<context>
    <name>file.undeclared</name>
    <message>
        <source>“%1” is not declared.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas déclaré.</translation>
    </message>
</context>
<context>
    <name>file.unexpected</name>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas attendu ici.</translation>
    </message>
</context>
<context>
    <name>file.unreadable</name>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Impossible de lire le fichier&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>file.unwritable</name>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Impossible d’écrire le fichier&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>fix-declare-clock</name>
    <message>
        <source>Declare the clock “%1”</source>
        <translation>Déclarer l’horloge «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>fix-declare-event</name>
    <message>
        <source>Declare the event “%1”</source>
        <translation>Déclarer l’événement «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>fix-declare-integer</name>
    <message>
        <source>Declare the integer “%1”</source>
        <translation>Déclarer l’entier «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>fix-replace</name>
    <message>
        <source>Change to “%1”</source>
        <translation>Remplacer par «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>flat-charge</name>
    <message>
        <source>In this format an edge has one cost, which is read before any update. Move “cost +=” to the start of the update, or to the edge&apos;s cost.</source>
        <translation>Dans ce format, une transition a un seul coût, lu avant toute mise à jour. Déplacez «&#xa0;cost +=&#xa0;» au début de la mise à jour, ou dans le coût de la transition.</translation>
    </message>
</context>
<context>
    <name>flat-several-initial</name>
    <message>
        <source>For TChecker, “%1” needs a single initial location, since it has an urgent channel, a conditional invariant, a variable rate or a weak edge with a guard.</source>
        <translation>Pour TChecker, «&#xa0;%1&#xa0;» doit avoir une seule localité initiale, car il a un canal urgent, un invariant conditionnel, un taux variable ou une transition faible avec une garde.</translation>
    </message>
</context>
<context>
    <name>flat-too-large</name>
    <message>
        <source>This cannot be written for TChecker: with its functions and loops expanded, it is too large.</source>
        <translation>Écriture impossible pour TChecker&#xa0;: une fois les fonctions et les boucles dépliées, c’est trop volumineux.</translation>
    </message>
</context>
<context>
    <name>format.desuma</name>
    <message>
        <source>DESUMA automaton</source>
        <translation>Automate DESUMA</translation>
    </message>
</context>
<context>
    <name>format.faudes</name>
    <message>
        <source>libFAUDES generator</source>
        <translation>Générateur libFAUDES</translation>
    </message>
</context>
<context>
    <name>format.faultscope</name>
    <message>
        <source>Faultscope document</source>
        <translation>Document Faultscope</translation>
    </message>
</context>
<context>
    <name>format.name</name>
    <message>
        <source>“%1” is not a format. The formats are %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un format. Les formats sont %2.</translation>
    </message>
</context>
<context>
    <name>format.read-only</name>
    <message>
        <source>%1 files can be read but not written.</source>
        <translation>Les fichiers %1 peuvent être lus, mais pas écrits.</translation>
    </message>
</context>
<context>
    <name>format.tchecker</name>
    <message>
        <source>TChecker model</source>
        <translation>Modèle TChecker</translation>
    </message>
</context>
<context>
    <name>format.unknown</name>
    <message>
        <source>The file&apos;s name must end in one of %1.</source>
        <translation>Le nom du fichier doit se terminer par l’une des extensions %1.</translation>
    </message>
    <message>
        <source>Neither the file&apos;s suffix nor its content is that of a model of Faultscope, TChecker, UPPAAL, libFAUDES or DESUMA.</source>
        <translation>Ni l’extension du fichier ni son contenu ne sont ceux d’un modèle Faultscope, TChecker, UPPAAL, libFAUDES ou DESUMA.</translation>
    </message>
</context>
<context>
    <name>format.uppaal</name>
    <message>
        <source>UPPAAL model</source>
        <translation>Modèle UPPAAL</translation>
    </message>
</context>
<context>
    <name>format.uppaal-text</name>
    <message>
        <source>UPPAAL model as text</source>
        <translation>Modèle UPPAAL textuel</translation>
    </message>
</context>
<context>
    <name>format.write-only</name>
    <message>
        <source>%1 files can be written but not read.</source>
        <translation>Les fichiers %1 peuvent être écrits, mais pas lus.</translation>
    </message>
</context>
<context>
    <name>fscope.foreign</name>
    <message>
        <source>This is not a Faultscope document.</source>
        <translation>Ce n’est pas un document Faultscope.</translation>
    </message>
</context>
<context>
    <name>fscope.key</name>
    <message>
        <source>The key “%1” is not known here.</source>
        <translation>La clé «&#xa0;%1&#xa0;» est inconnue ici.</translation>
    </message>
</context>
<context>
    <name>fscope.newer</name>
    <message>
        <source>This document has format version %1, from a newer Faultscope. This one reads up to version %2 and has left the file as it is.</source>
        <translation>Ce document est au format de version %1, issu d’un Faultscope plus récent. Celui-ci lit jusqu’à la version %2 et a laissé le fichier intact.</translation>
    </message>
</context>
<context>
    <name>fsm.fourth</name>
    <message>
        <source>The fourth field of each state&apos;s line was skipped.</source>
        <translation>Le quatrième champ de la ligne de chaque état a été ignoré.</translation>
    </message>
</context>
<context>
    <name>fsm.initial</name>
    <message>
        <source>A .fsm file must have exactly one initial state.</source>
        <translation>Un fichier .fsm doit avoir exactement un état initial.</translation>
    </message>
</context>
<context>
    <name>fsm.mixed</name>
    <message>
        <source>“%1” is marked both observable and unobservable, and was taken as unobservable.</source>
        <translation>«&#xa0;%1&#xa0;» est marqué à la fois observable et inobservable&#xa0;; il a été considéré comme inobservable.</translation>
    </message>
</context>
<context>
    <name>fsm.probability</name>
    <message>
        <source>Probabilities were skipped: every transition counts as possible.</source>
        <translation>Les probabilités ont été ignorées&#xa0;: toute transition est considérée comme possible.</translation>
    </message>
</context>
<context>
    <name>fsm.states</name>
    <message>
        <source>The first line announces %1 states, but the file has %2.</source>
        <translation>La première ligne annonce %1 états, mais le fichier en a %2.</translation>
    </message>
</context>
<context>
    <name>fsm.timed</name>
    <message>
        <source>A .fsm file cannot hold clocks or dense time. Save as .tck or .xml instead.</source>
        <translation>Un fichier .fsm n’admet ni horloges ni temps dense. Enregistrez plutôt en .tck ou .xml.</translation>
    </message>
</context>
<context>
    <name>function-left-out</name>
    <message>
        <source>“%1” cannot be analysed, so no label may call it.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être analysée&#xa0;: aucune étiquette ne doit donc l’appeler.</translation>
    </message>
</context>
<context>
    <name>game-so-far</name>
    <message>
        <source>With every sensor on, the plant is diagnosable within the delay. First choices of sensors found to lose: %1.</source>
        <translation>Avec tous les capteurs, le système est diagnosticable dans le délai. Premiers choix de capteurs reconnus perdants&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>game-states</name>
    <message>
        <source>States explored: %1.</source>
        <translation>États explorés&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>game-too-large</name>
    <message>
        <source>The most permissive observer has too many choices to list.</source>
        <translation>L’observateur le plus permissif a trop de choix pour qu’ils soient énumérés.</translation>
    </message>
</context>
<context>
    <name>guard-never-holds</name>
    <message>
        <source>“%1” can never hold here, so this edge is never taken.</source>
        <translation>«&#xa0;%1&#xa0;» n’est jamais vrai ici&#xa0;: cette transition n’est donc jamais franchie.</translation>
    </message>
</context>
<context>
    <name>index-outside</name>
    <message>
        <source>In “%1” the index is %2, outside the range %3 to %4.</source>
        <translation>Dans «&#xa0;%1&#xa0;», l’indice vaut %2, hors de l’intervalle de %3 à %4.</translation>
    </message>
</context>
<context>
    <name>indicator-unreachable</name>
    <message>
        <source>No indicator can follow the fault %1, so its delay never counts.</source>
        <translation>Aucun indicateur ne peut suivre la faute %1&#xa0;: son délai ne court donc jamais.</translation>
    </message>
</context>
<context>
    <name>initial-fault-location</name>
    <message>
        <source>Starting in “%1” is not a fault: only entering it is.</source>
        <translation>Démarrer en «&#xa0;%1&#xa0;» n’est pas une faute&#xa0;: seul le fait d’y entrer en est une.</translation>
    </message>
</context>
<context>
    <name>keyword-precedence</name>
    <message>
        <source>“%1” meant something else up to UPPAAL 4.0, where not, and, or and imply bind more loosely than all symbols. It is read as in today&apos;s UPPAAL; brackets would settle it.</source>
        <translation>«&#xa0;%1&#xa0;» avait un autre sens jusqu’à UPPAAL 4.0, où not, and, or et imply lient moins fort que tous les symboles. L’expression est lue comme dans l’UPPAAL actuel&#xa0;; des parenthèses lèveraient le doute.</translation>
    </message>
</context>
<context>
    <name>latency-logical</name>
    <message>
        <source>Latency needs dense time, and this plant has no clocks. Ask for dense time (--time dense), or leave the latency out.</source>
        <translation>La latence exige un temps dense, et ce procédé n’a pas d’horloge. Demandez le temps dense (--time dense), ou retirez la latence.</translation>
    </message>
</context>
<context>
    <name>latency-observer</name>
    <message>
        <source>Latency cannot be combined with an observer. Use a sensor set or a mask.</source>
        <translation>La latence ne se combine pas avec un observateur. Utilisez un ensemble de capteurs ou un masque.</translation>
    </message>
</context>
<context>
    <name>latency-sites</name>
    <message>
        <source>Latency cannot be combined with sites.</source>
        <translation>La latence ne se combine pas avec des sites.</translation>
    </message>
</context>
<context>
    <name>lead-out-of-range</name>
    <message>
        <source>A lead must lie between 0 and %1.</source>
        <translation>Une avance doit être comprise entre 0 et %1.</translation>
    </message>
</context>
<context>
    <name>limit-alternatives</name>
    <message>
        <source>A guard cannot have more than %1 alternatives between clock bounds.</source>
        <translation>Une garde ne peut pas avoir plus de %1 alternatives entre contraintes d’horloges.</translation>
    </message>
</context>
<context>
    <name>limit-branching</name>
    <message>
        <source>A state cannot have more than %1 ways to go on.</source>
        <translation>Un état ne peut pas avoir plus de %1 successeurs.</translation>
    </message>
</context>
<context>
    <name>limit-choices</name>
    <message>
        <source>A select or a quantifier cannot range over more than %1 values.</source>
        <translation>Une sélection ou un quantificateur ne peut pas parcourir plus de %1 valeurs.</translation>
    </message>
</context>
<context>
    <name>limit-clock-constant</name>
    <message>
        <source>A clock cannot be compared with or set to more than %1.</source>
        <translation>Une horloge ne peut pas être comparée à une valeur supérieure à %1, ni la recevoir.</translation>
    </message>
</context>
<context>
    <name>limit-clocks</name>
    <message>
        <source>A model cannot have more than %1 clocks.</source>
        <translation>Un modèle ne peut pas avoir plus de %1 horloges.</translation>
    </message>
</context>
<context>
    <name>limit-difference</name>
    <message>
        <source>A difference of clocks cannot be compared with more than %1 values. Give the bound a smaller range.</source>
        <translation>Une différence d’horloges ne peut pas être comparée à plus de %1 valeurs. Réduisez l’intervalle de la borne.</translation>
    </message>
</context>
<context>
    <name>limit-elements</name>
    <message>
        <source>Arrays and structs cannot have more than %1 elements in all.</source>
        <translation>Les tableaux et les structures ne peuvent pas avoir plus de %1 éléments au total.</translation>
    </message>
</context>
<context>
    <name>limit-expansion</name>
    <message>
        <source>With its templates, selects and quantifiers expanded, the model has more than %1 parts.</source>
        <translation>Une fois ses patrons, sélections et quantificateurs dépliés, le modèle a plus de %1 éléments.</translation>
    </message>
</context>
<context>
    <name>limit-instances</name>
    <message>
        <source>A model cannot have more than %1 instances of automata.</source>
        <translation>Un modèle ne peut pas avoir plus de %1 instances d’automates.</translation>
    </message>
</context>
<context>
    <name>limit-integer</name>
    <message>
        <source>An integer cannot be greater than %1 in magnitude.</source>
        <translation>Un entier ne peut pas dépasser %1 en valeur absolue.</translation>
    </message>
</context>
<context>
    <name>limit-nesting</name>
    <message>
        <source>Expressions, statements, types and calls cannot be nested more than %1 deep.</source>
        <translation>Les expressions, instructions, types et appels ne peuvent pas être imbriqués sur plus de %1 niveaux.</translation>
    </message>
</context>
<context>
    <name>limit-operations</name>
    <message>
        <source>This takes more than %1 operations. A loop may never end.</source>
        <translation>Cela demande plus de %1 opérations. Une boucle est peut-être infinie.</translation>
    </message>
</context>
<context>
    <name>limit-variables</name>
    <message>
        <source>A model cannot have more than %1 integer variables.</source>
        <translation>Un modèle ne peut pas avoir plus de %1 variables entières.</translation>
    </message>
</context>
<context>
    <name>list-for-scalar</name>
    <message>
        <source>“%1” is a list, but a single value is needed here.</source>
        <translation>«&#xa0;%1&#xa0;» est une liste, mais il faut ici une seule valeur.</translation>
    </message>
</context>
<context>
    <name>list-length</name>
    <message>
        <source>This list has %1 values, but %2 are needed.</source>
        <translation>Cette liste a %1 valeurs, mais il en faut %2.</translation>
    </message>
</context>
<context>
    <name>location-name-repeats</name>
    <message>
        <source>Another location is named “%1” too.</source>
        <translation>Une autre localité s’appelle aussi «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log-ends-later</name>
    <message>
        <source>The log goes on until %1, so it cannot end before that.</source>
        <translation>Le journal se poursuit jusqu’à %1&#xa0;: il ne peut donc pas finir avant.</translation>
    </message>
</context>
<context>
    <name>log-newest-first</name>
    <message>
        <source>The newest row is first, so the log is read from its end.</source>
        <translation>La ligne la plus récente est en tête&#xa0;: le journal est lu depuis la fin.</translation>
    </message>
</context>
<context>
    <name>log-unit</name>
    <message>
        <source>The log&apos;s times count %1, but the model has no time unit, so nothing is converted.</source>
        <translation>Les temps du journal sont en %1, mais le modèle n’a pas d’unité de temps&#xa0;: rien n’est converti.</translation>
    </message>
</context>
<context>
    <name>log-units-row</name>
    <message>
        <source>This row has no time, and is taken for a row of units.</source>
        <translation>Cette ligne n’a pas de temps et est prise pour une ligne d’unités.</translation>
    </message>
</context>
<context>
    <name>log-without-events</name>
    <message>
        <source>The log has no events.</source>
        <translation>Le journal ne contient aucun événement.</translation>
    </message>
</context>
<context>
    <name>log-without-rule</name>
    <message>
        <source>These events have no rule, so they count as unseen: %1.</source>
        <translation>Ces événements n’ont pas de règle et comptent donc comme non observés&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>log-without-unit</name>
    <message>
        <source>The log names no unit, so its times count the model&apos;s unit of %1.</source>
        <translation>Le journal n’indique pas d’unité&#xa0;: ses temps sont pris dans celle du modèle, %1.</translation>
    </message>
</context>
<context>
    <name>log.ambiguous-date</name>
    <message>
        <source>In “%1” either the day or the month could come first. State the time format.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le jour ou le mois peut venir en premier. Indiquez le format du temps.</translation>
    </message>
</context>
<context>
    <name>log.ambiguous-number</name>
    <message>
        <source>In “%1” the mark could separate thousands or decimals. Write %2 or %3.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le signe peut séparer les milliers ou les décimales. Écrivez %2 ou %3.</translation>
    </message>
</context>
<context>
    <name>log.backwards</name>
    <message>
        <source>Time goes backwards, from %1 to %2.</source>
        <translation>Le temps recule, de %1 à %2.</translation>
    </message>
</context>
<context>
    <name>log.before-start</name>
    <message>
        <source>The time %1 is before the start.</source>
        <translation>L’instant %1 précède le début.</translation>
    </message>
</context>
<context>
    <name>log.columns</name>
    <message>
        <source>The columns are: %1.</source>
        <translation>Les colonnes sont&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>log.compact-time</name>
    <message>
        <source>“%1” could be a number or a time without colons. State the time format: %2 for a time, with that of any date before it, or %3 for a number.</source>
        <translation>«&#xa0;%1&#xa0;» peut être un nombre ou une heure sans deux-points. Indiquez le format du temps&#xa0;: %2 pour une heure, précédé de celui de la date s’il y en a une, ou %3 pour un nombre.</translation>
    </message>
</context>
<context>
    <name>log.date-changes</name>
    <message>
        <source>The date changes from “%1” to “%2”, but only the time column is read. If the date counts, choose both columns and state the time format.</source>
        <translation>La date passe de «&#xa0;%1&#xa0;» à «&#xa0;%2&#xa0;», mais seule la colonne du temps est lue. Si la date compte, choisissez les deux colonnes et indiquez le format du temps.</translation>
    </message>
</context>
<context>
    <name>log.extra-cell</name>
    <message>
        <source>This row has more cells than the log has columns. A comma within a cell needs quotes.</source>
        <translation>Cette ligne a plus de cellules que le journal n’a de colonnes. Une cellule contenant une virgule doit être entre guillemets.</translation>
    </message>
</context>
<context>
    <name>log.json-lines</name>
    <message>
        <source>A log in JSON needs each object on one line.</source>
        <translation>Dans un journal en JSON, chaque objet doit tenir sur une ligne.</translation>
    </message>
</context>
<context>
    <name>log.long-row</name>
    <message>
        <source>This row is longer than the limit of %1 MiB.</source>
        <translation>Cette ligne dépasse la limite de %1 Mio.</translation>
    </message>
</context>
<context>
    <name>log.needs-start</name>
    <message>
        <source>To read times such as “%1”, state when the plant started.</source>
        <translation>Pour lire des instants comme «&#xa0;%1&#xa0;», indiquez quand le procédé a démarré.</translation>
    </message>
</context>
<context>
    <name>log.no-column</name>
    <message>
        <source>The log has no column “%1”.</source>
        <translation>Le journal n’a pas de colonne «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log.no-date</name>
    <message>
        <source>The date is missing.</source>
        <translation>La date manque.</translation>
    </message>
</context>
<context>
    <name>log.no-event-column</name>
    <message>
        <source>No column is headed “event”. Choose the column of the events, or give rules that turn signals into events.</source>
        <translation>Aucune colonne ne s’intitule «&#xa0;event&#xa0;». Choisissez la colonne des événements, ou donnez des règles qui changent les signaux en événements.</translation>
    </message>
</context>
<context>
    <name>log.no-header</name>
    <message>
        <source>A log needs a header row with the columns “time” and “event”.</source>
        <translation>Un journal doit avoir une ligne d’en-tête avec les colonnes «&#xa0;time&#xa0;» et «&#xa0;event&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log.no-tag-column</name>
    <message>
        <source>Choose both the column of the tags and that of their values.</source>
        <translation>Choisissez à la fois la colonne des variables et celle de leurs valeurs.</translation>
    </message>
</context>
<context>
    <name>log.no-time</name>
    <message>
        <source>The time is missing.</source>
        <translation>L’instant est manquant.</translation>
    </message>
</context>
<context>
    <name>log.no-time-column</name>
    <message>
        <source>No column is headed “time”. Choose the column of the times.</source>
        <translation>Aucune colonne ne s’intitule «&#xa0;time&#xa0;». Choisissez la colonne des temps.</translation>
    </message>
</context>
<context>
    <name>log.no-value</name>
    <message>
        <source>No row of the log has a value for “%1”.</source>
        <translation>Aucune ligne du journal ne donne de valeur à «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log.not-a-time</name>
    <message>
        <source>“%1” is not a time. Write a number such as 2.5 or 5/2, or a date such as 2024-01-31T08:00:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un instant. Écrivez un nombre comme 2.5 ou 5/2, ou une date comme 2024-01-31T08:00:00.</translation>
    </message>
</context>
<context>
    <name>log.not-a-unit</name>
    <message>
        <source>“%1” is not a unit of time. Write one such as 1s, 100ms, 5min or 1h.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité de temps. Écrivez par exemple 1s, 100ms, 5min ou 1h.</translation>
    </message>
</context>
<context>
    <name>log.not-reversed</name>
    <message>
        <source>Nor is the newest row first: see line %1.</source>
        <translation>Le journal n’est pas non plus en ordre inverse&#xa0;: voir la ligne %1.</translation>
    </message>
</context>
<context>
    <name>log.other-format</name>
    <message>
        <source>“%1” is not a time in the format “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un temps au format «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log.other-kind</name>
    <message>
        <source>“%1” cannot be compared with the start, “%2”. Write both in the same form, with a time zone or without.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas comparable au début, «&#xa0;%2&#xa0;». Écrivez les deux sous la même forme, avec ou sans fuseau horaire.</translation>
    </message>
</context>
<context>
    <name>log.other-unit</name>
    <message>
        <source>The unit of the times changes from %1 to %2.</source>
        <translation>L’unité des temps passe de %1 à %2.</translation>
    </message>
</context>
<context>
    <name>log.short-row</name>
    <message>
        <source>This row ends before the value of “%1”.</source>
        <translation>Cette ligne se termine avant la valeur de «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log.two-columns</name>
    <message>
        <source>Two columns are headed “%1”.</source>
        <translation>Deux colonnes s’intitulent «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>log.unknown-event</name>
    <message>
        <source>The model has no event “%1”.</source>
        <translation>Le modèle n’a pas d’événement «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>loose-edge</name>
    <message>
        <source>This edge does not join two locations.</source>
        <translation>Cette transition ne relie pas deux localités.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Fault diagnosis of timed systems.</source>
        <translation>Diagnostic de fautes des systèmes temporisés.</translation>
    </message>
    <message>
        <source>A model to open.</source>
        <translation>Un modèle à ouvrir.</translation>
    </message>
</context>
<context>
    <name>mask-repeats</name>
    <message>
        <source>“%1” is in two classes of the mask.</source>
        <translation>«&#xa0;%1&#xa0;» figure dans deux classes du masque.</translation>
    </message>
</context>
<context>
    <name>mask.failing-sensors</name>
    <message>
        <source>A mask cannot be sought under failing sensors.</source>
        <translation>On ne peut pas chercher de masque avec des capteurs défaillants.</translation>
    </message>
</context>
<context>
    <name>memory-limit</name>
    <message>
        <source>The memory limit of %1 MiB was reached.</source>
        <translation>La limite de mémoire de %1 Mio a été atteinte.</translation>
    </message>
</context>
<context>
    <name>missing-direction</name>
    <message>
        <source>“%1” is a channel: write “%1!” to send or “%1?” to receive.</source>
        <translation>«&#xa0;%1&#xa0;» est un canal&#xa0;: écrivez «&#xa0;%1!&#xa0;» pour émettre ou «&#xa0;%1?&#xa0;» pour recevoir.</translation>
    </message>
</context>
<context>
    <name>missing-symbol</name>
    <message>
        <source>“%1” is missing after “%2”.</source>
        <translation>Il manque «&#xa0;%1&#xa0;» après «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>monitor.many-changes</name>
    <message>
        <source>This row has %1 changes, and the limit is %2. Sample faster, or use fewer rules.</source>
        <translation>Cette ligne a %1 changements, et la limite est de %2. Échantillonnez plus vite, ou utilisez moins de règles.</translation>
    </message>
</context>
<context>
    <name>monitor.signals-observer</name>
    <message>
        <source>Signals need a sensor set or a mask, not an observer.</source>
        <translation>Les signaux demandent un ensemble de capteurs ou un masque, pas un observateur.</translation>
    </message>
</context>
<context>
    <name>monitor.too-fine</name>
    <message>
        <source>The times are too finely divided: more than %1 parts of a time unit would be needed.</source>
        <translation>Les instants sont trop fins&#xa0;: il faudrait diviser l’unité de temps en plus de %1 parties.</translation>
    </message>
</context>
<context>
    <name>name-taken</name>
    <message>
        <source>The name “%1” is already in use.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est déjà utilisé.</translation>
    </message>
</context>
<context>
    <name>needless-direction</name>
    <message>
        <source>“%1” is neither a handshake nor a broadcast, so ! and ? mean nothing.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un rendez-vous ni une diffusion&#xa0;: «&#xa0;!&#xa0;» et «&#xa0;?&#xa0;» n’ont donc pas de sens.</translation>
    </message>
</context>
<context>
    <name>needless-weight</name>
    <message>
        <source>A weight counts only on an edge from a branch point.</source>
        <translation>Un poids ne compte que sur une transition issue d’un point de branchement.</translation>
    </message>
</context>
<context>
    <name>negative-amount</name>
    <message>
        <source>“%1” is %2, but must not be negative.</source>
        <translation>«&#xa0;%1&#xa0;» vaut %2, mais ne doit pas être négatif.</translation>
    </message>
</context>
<context>
    <name>negative-condition</name>
    <message>
        <source>A number of failing sensors or of faults cannot be negative.</source>
        <translation>Un nombre de capteurs défaillants ou de fautes ne peut pas être négatif.</translation>
    </message>
</context>
<context>
    <name>negative-exponent</name>
    <message>
        <source>“%1” has a negative shift or power.</source>
        <translation>«&#xa0;%1&#xa0;» contient un décalage ou un exposant négatif.</translation>
    </message>
</context>
<context>
    <name>negative-sensor-cost</name>
    <message>
        <source>The sensor of “%1” cannot have a negative cost.</source>
        <translation>Le capteur de «&#xa0;%1&#xa0;» ne peut pas avoir un coût négatif.</translation>
    </message>
</context>
<context>
    <name>no-automaton</name>
    <message>
        <source>The model has no automaton.</source>
        <translation>Le modèle n’a pas d’automate.</translation>
    </message>
</context>
<context>
    <name>no-branch</name>
    <message>
        <source>No edge leaves this branch point, so none can enter it.</source>
        <translation>Aucune transition ne quitte ce point de branchement&#xa0;: aucune ne peut donc y entrer.</translation>
    </message>
</context>
<context>
    <name>no-cycle</name>
    <message>
        <source>The model has no such cycle any more.</source>
        <translation>Ce cycle n’existe plus dans le modèle.</translation>
    </message>
</context>
<context>
    <name>no-effect</name>
    <message>
        <source>“%1” has no effect.</source>
        <translation>«&#xa0;%1&#xa0;» est sans effet.</translation>
    </message>
</context>
<context>
    <name>no-fault</name>
    <message>
        <source>The model has no fault. Make an event a fault in the event table, or name one with --fault EVENT or --fault-location AUTOMATON.LOCATION.</source>
        <translation>Le modèle n’a pas de faute. Désignez un événement comme faute dans la table des événements, ou avec --fault EVENT ou --fault-location AUTOMATON.LOCATION.</translation>
    </message>
</context>
<context>
    <name>no-initial-location</name>
    <message>
        <source>“%1” has no initial location.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de localité initiale.</translation>
    </message>
</context>
<context>
    <name>no-initial-state</name>
    <message>
        <source>The model has no initial state that meets its invariants.</source>
        <translation>Le modèle n’a aucun état initial qui satisfasse ses invariants.</translation>
    </message>
</context>
<context>
    <name>no-observer-bound</name>
    <message numerus="yes">
        <source>The plant is diagnosable, but not with this resource and at most %n sensor(s) at a time.</source>
        <translation>
            <numerusform>Le procédé est diagnosticable, mais pas avec cette ressource et au plus %n capteur à la fois.</numerusform>
            <numerusform>Le procédé est diagnosticable, mais pas avec cette ressource et au plus %n capteurs à la fois.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>no-observer-plant</name>
    <message>
        <source>Even with every sensor on, a fault can go undetected for longer than the delay of %1.</source>
        <translation>Même avec tous les capteurs actifs, une faute peut passer inaperçue au-delà du délai de %1.</translation>
    </message>
</context>
<context>
    <name>no-observer-resource</name>
    <message>
        <source>The plant is diagnosable, but no automaton with this resource can raise the alarm in time.</source>
        <translation>Le procédé est diagnosticable, mais aucun automate doté de cette ressource ne peut donner l’alarme à temps.</translation>
    </message>
</context>
<context>
    <name>no-partner</name>
    <message>
        <source>No other automaton answers “%1”, so this edge is never taken.</source>
        <translation>Aucun autre automate ne répond à «&#xa0;%1&#xa0;»&#xa0;: cette transition n’est donc jamais franchie.</translation>
    </message>
</context>
<context>
    <name>no-random-step</name>
    <message>
        <source>There is no step left to take at random.</source>
        <translation>Il ne reste aucun pas à faire au hasard.</translation>
    </message>
</context>
<context>
    <name>no-result</name>
    <message>
        <source>“%1” ends without returning a value.</source>
        <translation>«&#xa0;%1&#xa0;» se termine sans renvoyer de valeur.</translation>
    </message>
</context>
<context>
    <name>not-a-channel</name>
    <message>
        <source>“%1” is not a single channel.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne pas un canal unique.</translation>
    </message>
</context>
<context>
    <name>not-a-range</name>
    <message>
        <source>“%1” must be a range of integers, such as int[0,3].</source>
        <translation>«&#xa0;%1&#xa0;» doit être un intervalle d’entiers, comme int[0,3].</translation>
    </message>
</context>
<context>
    <name>not-a-value</name>
    <message>
        <source>“%1” is a type or a function, not a value.</source>
        <translation>«&#xa0;%1&#xa0;» est un type ou une fonction, pas une valeur.</translation>
    </message>
</context>
<context>
    <name>not-an-array</name>
    <message>
        <source>“%1” is not an array.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un tableau.</translation>
    </message>
</context>
<context>
    <name>not-an-identifier</name>
    <message>
        <source>“%1” cannot be used here. Use letters, digits and _, start with a letter, and avoid the words of the language.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas utilisable ici. Utilisez des lettres, des chiffres et _, commencez par une lettre et évitez les mots-clés du langage.</translation>
    </message>
</context>
<context>
    <name>not-an-integer</name>
    <message>
        <source>“%1” is not an integer.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un entier.</translation>
    </message>
</context>
<context>
    <name>not-assignable</name>
    <message>
        <source>“%1” cannot be set: it is not a variable or a clock.</source>
        <translation>Impossible d’affecter «&#xa0;%1&#xa0;»&#xa0;: ce n’est ni une variable ni une horloge.</translation>
    </message>
</context>
<context>
    <name>not-constant</name>
    <message>
        <source>“%1” must be a constant.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une constante.</translation>
    </message>
</context>
<context>
    <name>not-in-system</name>
    <message>
        <source>“%1” is not in the system line, so it is left out.</source>
        <translation>«&#xa0;%1&#xa0;» ne figure pas dans la ligne system et n’est donc pas pris en compte.</translation>
    </message>
</context>
<context>
    <name>not-observable</name>
    <message>
        <source>No sensor can see “%1”: it is hidden or a fault.</source>
        <translation>Aucun capteur ne peut observer «&#xa0;%1&#xa0;»&#xa0;: c’est un événement caché ou une faute.</translation>
    </message>
</context>
<context>
    <name>observer-check-failed</name>
    <message>
        <source>The observer that was found failed its final check, which is a defect of Faultscope.</source>
        <translation>L’observateur trouvé a échoué à sa vérification finale, ce qui est un défaut de Faultscope.</translation>
    </message>
</context>
<context>
    <name>observer-choices-cut</name>
    <message>
        <source>The observer is right, but the search for the least sensor sets to start with, and for a simpler observer, was cut short.</source>
        <translation>L’observateur est correct, mais la recherche des ensembles minimaux de capteurs au départ, et d’un observateur plus simple, a été écourtée.</translation>
    </message>
</context>
<context>
    <name>observer-edge-without-event</name>
    <message>
        <source>An observer&apos;s edge needs an event.</source>
        <translation>Une transition d’observateur doit porter un événement.</translation>
    </message>
</context>
<context>
    <name>observer-initial</name>
    <message>
        <source>An observer can have only one initial location.</source>
        <translation>Un observateur ne peut avoir qu’une localité initiale.</translation>
    </message>
</context>
<context>
    <name>observer-not-watching</name>
    <message>
        <source>“%1” is not watched in “%2”, so this edge is never taken.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas surveillé en «&#xa0;%2&#xa0;»&#xa0;: cette transition n’est donc jamais franchie.</translation>
    </message>
</context>
<context>
    <name>observer-overlap</name>
    <message>
        <source>The observer is not deterministic: its edges “%1” and “%2” overlap on “%3”.</source>
        <translation>L’observateur n’est pas déterministe&#xa0;: ses transitions «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;» se chevauchent sur «&#xa0;%3&#xa0;».</translation>
    </message>
</context>
<context>
    <name>observer-reset</name>
    <message>
        <source>An observer can only set a clock to 0.</source>
        <translation>Un observateur ne peut que remettre une horloge à 0.</translation>
    </message>
</context>
<context>
    <name>observer-timescale</name>
    <message>
        <source>An observer&apos;s timescale must be 1 or more.</source>
        <translation>L’échelle de temps d’un observateur doit valoir au moins 1.</translation>
    </message>
</context>
<context>
    <name>observer-too-rich</name>
    <message>
        <source>An observer has only clocks and constants: no variables, channels, parameters, selects, invariants or urgency.</source>
        <translation>Un observateur n’a que des horloges et des constantes&#xa0;: ni variables, ni canaux, ni paramètres, ni sélections, ni invariants, ni urgence.</translation>
    </message>
</context>
<context>
    <name>observer-unpolished</name>
    <message>
        <source>The observer is right, but the search for a simpler one was cut short.</source>
        <translation>L’observateur est correct, mais la recherche d’un observateur plus simple a été écourtée.</translation>
    </message>
</context>
<context>
    <name>open-comment</name>
    <message>
        <source>This comment is never closed.</source>
        <translation>Ce commentaire n’est jamais fermé.</translation>
    </message>
</context>
<context>
    <name>out-of-memory</name>
    <message>
        <source>The analysis ran out of memory.</source>
        <translation>L’analyse a épuisé la mémoire.</translation>
    </message>
</context>
<context>
    <name>out-of-range</name>
    <message>
        <source>“%1” gives %2 the value %3, outside its range %4 to %5.</source>
        <translation>«&#xa0;%1&#xa0;» donne à %2 la valeur %3, hors de son intervalle de %4 à %5.</translation>
    </message>
</context>
<context>
    <name>overflow</name>
    <message>
        <source>The result of “%1” does not fit in 32 bits.</source>
        <translation>Le résultat de «&#xa0;%1&#xa0;» ne tient pas sur 32 bits.</translation>
    </message>
</context>
<context>
    <name>overlap-always</name>
    <message>
        <source>Both apply at any time.</source>
        <translation>Les deux s’appliquent à tout instant.</translation>
    </message>
</context>
<context>
    <name>overlap-when</name>
    <message>
        <source>Both apply when %1.</source>
        <translation>Les deux s’appliquent quand %1.</translation>
    </message>
</context>
<context>
    <name>pair-does-not-fit</name>
    <message>
        <source>The stored pair of runs is damaged or belongs to another model.</source>
        <translation>La paire d’exécutions enregistrée est endommagée ou appartient à un autre modèle.</translation>
    </message>
</context>
<context>
    <name>pair-outdated</name>
    <message>
        <source>This pair was not kept, or no longer fits the model. Ask again for a new one.</source>
        <translation>Cette paire n’a pas été conservée, ou ne correspond plus au modèle. Relancez l’analyse pour en obtenir une nouvelle.</translation>
    </message>
</context>
<context>
    <name>permissive-damaged</name>
    <message>
        <source>This is not a most permissive observer, or it is damaged.</source>
        <translation>Ce n’est pas un observateur le plus permissif, ou il est endommagé.</translation>
    </message>
</context>
<context>
    <name>permissive-member</name>
    <message>
        <source>The mistake is in “%1”.</source>
        <translation>L’erreur se trouve dans «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>permissive-outdated</name>
    <message>
        <source>The plant&apos;s events have changed since the most permissive observer was computed.</source>
        <translation>Les événements du procédé ont changé depuis le calcul de l’observateur le plus permissif.</translation>
    </message>
</context>
<context>
    <name>predict-conditions</name>
    <message>
        <source>Prediction cannot be combined with latency, sites or indicators.</source>
        <translation>La prédiction ne se combine pas avec la latence, les sites ou les indicateurs.</translation>
    </message>
</context>
<context>
    <name>prefix-misused</name>
    <message>
        <source>“%1” is not a type that a variable can have.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un type possible pour une variable.</translation>
    </message>
</context>
<context>
    <name>product.size</name>
    <message>
        <source>As one automaton the model would have more than %1 states and transitions.</source>
        <translation>En un seul automate, le modèle aurait plus de %1 états et transitions.</translation>
    </message>
</context>
<context>
    <name>rate-ignored</name>
    <message>
        <source>Nothing tests this clock, so its rate is ignored.</source>
        <translation>Rien ne teste cette horloge&#xa0;: sa vitesse est donc ignorée.</translation>
    </message>
</context>
<context>
    <name>reduce-automata</name>
    <message>
        <source>%1 automata move side by side. Fewer of them, or more sensors, would help.</source>
        <translation>%1 automates évoluent en parallèle. Moins d’automates, ou plus de capteurs, aideraient.</translation>
    </message>
</context>
<context>
    <name>reduce-plant</name>
    <message>
        <source>The game is smaller with fewer observable events, a shorter delay or fewer automata.</source>
        <translation>Le jeu est plus petit avec moins d’événements observables, un délai plus court ou moins d’automates.</translation>
    </message>
</context>
<context>
    <name>reduce-ratio</name>
    <message>
        <source>The constants of the clock %1 are far below the greatest, %2. Constants that are closer together would help.</source>
        <translation>Les constantes de l’horloge %1 sont très inférieures à la plus grande, %2. Des constantes plus proches aideraient.</translation>
    </message>
</context>
<context>
    <name>reduce-resource</name>
    <message>
        <source>The game is smaller with fewer clocks, a lower greatest constant, a coarser granularity or fewer observable events.</source>
        <translation>Le jeu est plus petit avec moins d’horloges, une constante maximale plus basse, une granularité plus grossière ou moins d’événements observables.</translation>
    </message>
</context>
<context>
    <name>reduce-variable</name>
    <message>
        <source>The variable %1 has taken at least %2 values. A smaller range would help.</source>
        <translation>La variable %1 a pris au moins %2 valeurs. Un intervalle plus petit aiderait.</translation>
    </message>
</context>
<context>
    <name>replaying-pair</name>
    <message>
        <source>Replaying the pair</source>
        <translation>Reconstitution de la paire</translation>
    </message>
</context>
<context>
    <name>reserved-word</name>
    <message>
        <source>“%1” is a word of the language and cannot be used as a name.</source>
        <translation>«&#xa0;%1&#xa0;» est un mot-clé du langage et ne peut pas servir de nom.</translation>
    </message>
</context>
<context>
    <name>rule.chain</name>
    <message>
        <source>Write a range as two comparisons joined by “and”.</source>
        <translation>Écrivez un intervalle comme deux comparaisons reliées par «&#xa0;and&#xa0;».</translation>
    </message>
</context>
<context>
    <name>rule.constant</name>
    <message>
        <source>This rule reads no column.</source>
        <translation>Cette règle ne lit aucune colonne.</translation>
    </message>
</context>
<context>
    <name>rule.form</name>
    <message>
        <source>Write a rule as in “full=rises(depth &gt; 20)”, in at most %1 characters.</source>
        <translation>Écrivez une règle comme «&#xa0;full=rises(depth &gt; 20)&#xa0;», en %1 caractères au plus.</translation>
    </message>
</context>
<context>
    <name>rule.not-a-number</name>
    <message>
        <source>“%1” is not a number, which the rule “%2” needs.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre, alors que la règle «&#xa0;%2&#xa0;» en demande un.</translation>
    </message>
</context>
<context>
    <name>rule.not-whole</name>
    <message>
        <source>The rule “%1” needs whole numbers, not %2 and %3.</source>
        <translation>La règle «&#xa0;%1&#xa0;» demande des entiers, pas %2 et %3.</translation>
    </message>
</context>
<context>
    <name>rule.trigger</name>
    <message>
        <source>A rule says rises, falls or changes, not “%1”.</source>
        <translation>Une règle emploie rises, falls ou changes, pas «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>rule.where</name>
    <message>
        <source>The rule is “%1”.</source>
        <translation>La règle est «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>rule.zero</name>
    <message>
        <source>The rule “%1” divides by zero.</source>
        <translation>La règle «&#xa0;%1&#xa0;» divise par zéro.</translation>
    </message>
</context>
<context>
    <name>self-check-failed</name>
    <message>
        <source>Faultscope could not confirm its own result (%1). Please report this model.</source>
        <translation>Faultscope n’a pas pu confirmer son propre résultat (%1). Merci de signaler ce modèle.</translation>
    </message>
</context>
<context>
    <name>sensor-not-needed</name>
    <message>
        <source>The other sensors are enough without %1.</source>
        <translation>Les autres capteurs suffisent sans %1.</translation>
    </message>
</context>
<context>
    <name>sensors.bounds</name>
    <message>
        <source>The answer lies between %1 and %2</source>
        <translation>La réponse est comprise entre %1 et %2</translation>
    </message>
</context>
<context>
    <name>sensors.listing</name>
    <message numerus="yes">
        <source>%n minimal set(s) found so far</source>
        <translation>
            <numerusform>%n ensemble minimal trouvé jusqu’ici</numerusform>
            <numerusform>%n ensembles minimaux trouvés jusqu’ici</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sensors.rate</name>
    <message>
        <source>The rate of the sensor “%1” is out of range.</source>
        <translation>Le taux du capteur «&#xa0;%1&#xa0;» est hors limites.</translation>
    </message>
</context>
<context>
    <name>sensors.sites</name>
    <message>
        <source>Sites are sensor sets already, so no sensors or masks can be sought for them.</source>
        <translation>Les sites sont déjà des ensembles de capteurs : on ne peut leur chercher ni capteurs ni masque.</translation>
    </message>
</context>
<context>
    <name>side-effect</name>
    <message>
        <source>“%1” sets a variable or a clock, which only an update may do. To compare, write ==.</source>
        <translation>«&#xa0;%1&#xa0;» affecte une variable ou une horloge, ce que seule une mise à jour peut faire. Pour comparer, écrivez ==.</translation>
    </message>
</context>
<context>
    <name>specification-empty</name>
    <message>
        <source>The specification has none of the plant&apos;s events.</source>
        <translation>La spécification n’a aucun des événements du procédé.</translation>
    </message>
</context>
<context>
    <name>specification-event</name>
    <message>
        <source>The plant has no event “%1”, so this edge is never taken.</source>
        <translation>Le procédé n’a pas d’événement «&#xa0;%1&#xa0;»&#xa0;: cette transition n’est jamais prise.</translation>
    </message>
</context>
<context>
    <name>specification-initial</name>
    <message>
        <source>A specification needs exactly one initial location.</source>
        <translation>Une spécification doit avoir exactement une localité initiale.</translation>
    </message>
</context>
<context>
    <name>specification-large</name>
    <message>
        <source>The specification has more than %1 states.</source>
        <translation>La spécification a plus de %1 états.</translation>
    </message>
</context>
<context>
    <name>specification-one-automaton</name>
    <message>
        <source>A specification is one automaton, with at least one location.</source>
        <translation>Une spécification est un seul automate, avec au moins une localité.</translation>
    </message>
</context>
<context>
    <name>specification-overlap</name>
    <message>
        <source>The specification is not deterministic: from “%1” it can follow “%2” in two ways.</source>
        <translation>La spécification n’est pas déterministe&#xa0;: depuis «&#xa0;%1&#xa0;», elle peut suivre «&#xa0;%2&#xa0;» de deux façons.</translation>
    </message>
</context>
<context>
    <name>specification-silent</name>
    <message>
        <source>A specification&apos;s edge needs an event of the plant.</source>
        <translation>Une transition d’une spécification doit porter un événement du procédé.</translation>
    </message>
</context>
<context>
    <name>specification-urgent</name>
    <message>
        <source>A specification cannot hurry the plant, so its locations cannot be urgent or committed.</source>
        <translation>Une spécification ne peut pas presser le procédé&#xa0;: ses localités ne peuvent être ni urgentes ni engagées.</translation>
    </message>
</context>
<context>
    <name>stage-check</name>
    <message>
        <source>Looking for runs that hide the fault %1</source>
        <translation>Recherche d’exécutions qui cachent la faute %1</translation>
    </message>
</context>
<context>
    <name>stage-estimator</name>
    <message>
        <source>Building the estimator</source>
        <translation>Construction de l’estimateur</translation>
    </message>
</context>
<context>
    <name>stage-every-sensor</name>
    <message>
        <source>Checking the plant with every sensor</source>
        <translation>Vérification du procédé avec tous les capteurs</translation>
    </message>
</context>
<context>
    <name>stage-game</name>
    <message>
        <source>Solving the game</source>
        <translation>Résolution du jeu</translation>
    </message>
</context>
<context>
    <name>stage-margin</name>
    <message>
        <source>Trying the latency %1</source>
        <translation>Essai de la latence %1</translation>
    </message>
</context>
<context>
    <name>stage-observer</name>
    <message>
        <source>Simplifying the observer</source>
        <translation>Simplification de l’observateur</translation>
    </message>
</context>
<context>
    <name>stage-permissive</name>
    <message>
        <source>Exploring every safe choice</source>
        <translation>Exploration de tous les choix sûrs</translation>
    </message>
</context>
<context>
    <name>stage-predict</name>
    <message>
        <source>Looking for healthy runs that look like one before the fault %1</source>
        <translation>Recherche d’exécutions saines semblables à une exécution qui précède la faute %1</translation>
    </message>
</context>
<context>
    <name>stopped-after</name>
    <message>
        <source>The search had stored %1 states.</source>
        <translation>La recherche avait mémorisé %1 états.</translation>
    </message>
</context>
<context>
    <name>strategy-alarm</name>
    <message>
        <source>In location %1 the alarm for %2 can be false or late.</source>
        <translation>Dans la localité %1, l’alarme pour %2 peut être fausse ou tardive.</translation>
    </message>
</context>
<context>
    <name>strategy-move</name>
    <message>
        <source>In location %1, going to %3 on event %2 is not a safe choice.</source>
        <translation>Dans la localité %1, aller en %3 sur l’événement %2 n’est pas un choix sûr.</translation>
    </message>
</context>
<context>
    <name>strategy-resource</name>
    <message>
        <source>The observer needs more clocks, greater constants or a finer granularity than the resource allows.</source>
        <translation>L’observateur demande plus d’horloges, de plus grandes constantes ou une granularité plus fine que la ressource ne le permet.</translation>
    </message>
</context>
<context>
    <name>strategy-sensors</name>
    <message>
        <source>The sensors of location %1 do not meet the bound, or are not all on as a static observer&apos;s must be.</source>
        <translation>Les capteurs de la localité %1 ne respectent pas la borne, ou ne sont pas tous actifs comme l’exige un observateur statique.</translation>
    </message>
</context>
<context>
    <name>strategy-start</name>
    <message>
        <source>It is not safe to start with the sensors of location %1.</source>
        <translation>Démarrer avec les capteurs de la localité %1 n’est pas un choix sûr.</translation>
    </message>
</context>
<context>
    <name>synthesis-negative</name>
    <message>
        <source>The delay, the resource and the sensor bound cannot be negative, and the granularity is at least 1.</source>
        <translation>Le délai, la ressource et la borne sur les capteurs ne peuvent pas être négatifs, et la granularité vaut au moins 1.</translation>
    </message>
</context>
<context>
    <name>synthesis-too-large</name>
    <message>
        <source>The constant %1 is too large for granularity %2: their product may be at most %3.</source>
        <translation>La constante %1 est trop grande pour la granularité %2&#xa0;: leur produit ne doit pas dépasser %3.</translation>
    </message>
</context>
<context>
    <name>tck.attribute</name>
    <message>
        <source>The attribute “%1” is not known here and was skipped.</source>
        <translation>L’attribut «&#xa0;%1&#xa0;» est inconnu ici et a été ignoré.</translation>
    </message>
</context>
<context>
    <name>tck.fault-type</name>
    <message>
        <source>A TChecker file cannot hold an alarm for a fault type named “%1”.</source>
        <translation>Un fichier TChecker ne peut pas contenir d’alarme pour un type de faute nommé «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>tck.kind</name>
    <message>
        <source>“%1” is no declaration. A line begins with one of %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une déclaration. Une ligne commence par l’un des mots %2.</translation>
    </message>
</context>
<context>
    <name>tck.observer</name>
    <message>
        <source>An observer&apos;s file must have exactly one process, but this one has %1.</source>
        <translation>Le fichier d’un observateur doit avoir exactement un processus, mais celui-ci en a %1.</translation>
    </message>
</context>
<context>
    <name>tck.observer-plain</name>
    <message>
        <source>An observer&apos;s file holds only clocks, whole numbers and bounds such as y &lt;= 3, and so not “%1”.</source>
        <translation>Le fichier d’un observateur ne contient que des horloges, des entiers et des bornes comme y &lt;= 3, et donc pas «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>tck.shape</name>
    <message>
        <source>This declaration must have the form %1.</source>
        <translation>Cette déclaration doit être de la forme %1.</translation>
    </message>
</context>
<context>
    <name>tck.sync-twice</name>
    <message>
        <source>“%1” takes part twice in one synchronisation.</source>
        <translation>«&#xa0;%1&#xa0;» participe deux fois à une même synchronisation.</translation>
    </message>
</context>
<context>
    <name>tck.variables</name>
    <message>
        <source>The model has more than the limit of %1 variables.</source>
        <translation>Le modèle dépasse la limite de %1 variables.</translation>
    </message>
</context>
<context>
    <name>test-in-update</name>
    <message>
        <source>“%1” tests a clock, which an update cannot do. To set it, write =.</source>
        <translation>«&#xa0;%1&#xa0;» teste une horloge, ce qu’une mise à jour ne peut pas faire. Pour l’affecter, écrivez =.</translation>
    </message>
</context>
<context>
    <name>time-limit</name>
    <message>
        <source>The time limit was reached.</source>
        <translation>La limite de durée a été atteinte.</translation>
    </message>
</context>
<context>
    <name>timelock</name>
    <message>
        <source>After the fault %1 time cannot pass for ever (a timelock), so it may count as detected only because no run goes on.</source>
        <translation>Après la faute %1, le temps ne peut pas s’écouler indéfiniment (blocage temporel)&#xa0;: elle peut donc passer pour détectée du seul fait qu’aucune exécution ne continue.</translation>
    </message>
</context>
<context>
    <name>times-too-great</name>
    <message>
        <source>The times in this model are too great to compute with.</source>
        <translation>Les durées de ce modèle sont trop grandes pour le calcul.</translation>
    </message>
</context>
<context>
    <name>too-many-observer-clocks</name>
    <message>
        <source>A game with more than %1 observer clocks is out of reach.</source>
        <translation>Un jeu avec plus de %1 horloges d’observateur est hors de portée.</translation>
    </message>
</context>
<context>
    <name>twin.initial</name>
    <message>
        <source>The twin cannot be written for an automaton with both committed and other initial locations.</source>
        <translation>Le produit jumeau ne peut pas être écrit pour un automate dont certaines localités initiales seulement sont atomiques.</translation>
    </message>
</context>
<context>
    <name>twin.observer</name>
    <message>
        <source>The twin can be written for a sensor set or a mask, but not for an observer.</source>
        <translation>Le produit jumeau peut être écrit pour un ensemble de capteurs ou un masque, mais pas pour un observateur.</translation>
    </message>
</context>
<context>
    <name>twin.size</name>
    <message>
        <source>The twin would have more than %1 synchronisations.</source>
        <translation>Le produit jumeau aurait plus de %1 synchronisations.</translation>
    </message>
</context>
<context>
    <name>twin.type</name>
    <message>
        <source>A twin is about one fault type. Choose one of %1.</source>
        <translation>Un produit jumeau porte sur un seul type de faute. Choisissez parmi %1.</translation>
    </message>
</context>
<context>
    <name>unbound-parameter</name>
    <message>
        <source>The parameter “%1” needs an argument in the system definition, or a range such as int[0,3].</source>
        <translation>Le paramètre «&#xa0;%1&#xa0;» demande un argument dans la définition du système, ou un intervalle comme int[0,3].</translation>
    </message>
</context>
<context>
    <name>under-failing</name>
    <message numerus="yes">
        <source>Up to %1 sensor(s) may miss events.</source>
        <translation>
            <numerusform>Jusqu’à %1 capteur peut manquer des événements.</numerusform>
            <numerusform>Jusqu’à %1 capteurs peuvent manquer des événements.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>under-faults</name>
    <message numerus="yes">
        <source>A run has at most %1 fault(s).</source>
        <translation>
            <numerusform>Une exécution a au plus %1 faute.</numerusform>
            <numerusform>Une exécution a au plus %1 fautes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>under-indicators</name>
    <message>
        <source>The delay counts from an indicator: %1.</source>
        <translation>Le délai court à partir d’un indicateur&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>under-latency</name>
    <message>
        <source>Latency: events reach the log up to %1 late.</source>
        <translation>Latence&#xa0;: les événements arrivent au journal avec jusqu’à %1 de retard.</translation>
    </message>
</context>
<context>
    <name>under-sites</name>
    <message>
        <source>Sites that do not talk to each other: %1.</source>
        <translation>Sites qui ne se parlent pas&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>under-specification</name>
    <message>
        <source>A step that the specification %1 cannot follow is a fault.</source>
        <translation>Un pas que la spécification %1 ne peut pas suivre est une faute.</translation>
    </message>
</context>
<context>
    <name>unexpected-text</name>
    <message>
        <source>“%1” was not expected here.</source>
        <translation>«&#xa0;%1&#xa0;» n’était pas attendu ici.</translation>
    </message>
</context>
<context>
    <name>unfinished</name>
    <message>
        <source>Something is missing after “%1”.</source>
        <translation>Il manque quelque chose après «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>unknown-automaton</name>
    <message>
        <source>There is no automaton “%1”.</source>
        <translation>Il n’y a pas d’automate «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>unknown-event</name>
    <message>
        <source>There is no event “%1”.</source>
        <translation>Il n’y a pas d’événement «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>unknown-fault-type</name>
    <message>
        <source>There is no fault type “%1”.</source>
        <translation>Il n’y a pas de type de faute «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>unknown-field</name>
    <message>
        <source>There is no field “%1” here.</source>
        <translation>Il n’y a pas de champ «&#xa0;%1&#xa0;» ici.</translation>
    </message>
</context>
<context>
    <name>unknown-function</name>
    <message>
        <source>“%1” is not a function declared before this point. Functions cannot be recursive.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une fonction déclarée plus haut. Les fonctions ne peuvent pas être récursives.</translation>
    </message>
</context>
<context>
    <name>unknown-location</name>
    <message>
        <source>There is no location “%1”. Write it as AUTOMATON.LOCATION.</source>
        <translation>Il n’y a pas de localité «&#xa0;%1&#xa0;». Écrivez-la sous la forme AUTOMATE.LOCALITÉ.</translation>
    </message>
</context>
<context>
    <name>unknown-name</name>
    <message>
        <source>“%1” is not declared.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas déclaré.</translation>
    </message>
</context>
<context>
    <name>unknown-observer</name>
    <message>
        <source>There is no observer “%1”.</source>
        <translation>Il n’y a pas d’observateur «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>unknown-specification</name>
    <message>
        <source>There is no specification “%1”.</source>
        <translation>Il n’y a pas de spécification «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>unknown-type</name>
    <message>
        <source>“%1” is not a type.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un type.</translation>
    </message>
</context>
<context>
    <name>unsupported-clock-copy</name>
    <message>
        <source>Setting a clock from a clock (“%1”) is not supported. Set it to an integer.</source>
        <translation>L’affectation d’une horloge à partir d’une horloge («&#xa0;%1&#xa0;») n’est pas prise en charge. Donnez-lui une valeur entière.</translation>
    </message>
</context>
<context>
    <name>unsupported-clock-difference</name>
    <message>
        <source>Only the plant&apos;s automata can test a difference of clocks (“%1”).</source>
        <translation>Seuls les automates du procédé peuvent tester une différence d’horloges («&#xa0;%1&#xa0;»).</translation>
    </message>
</context>
<context>
    <name>unsupported-double</name>
    <message>
        <source>Real numbers (“%1”) are not supported. Scale the model so that integers will do.</source>
        <translation>Les nombres réels («&#xa0;%1&#xa0;») ne sont pas pris en charge. Changez l’échelle du modèle pour que des entiers suffisent.</translation>
    </message>
</context>
<context>
    <name>unsupported-dynamic</name>
    <message>
        <source>Dynamic templates are not supported.</source>
        <translation>Les patrons dynamiques ne sont pas pris en charge.</translation>
    </message>
</context>
<context>
    <name>unsupported-hook</name>
    <message>
        <source>“%1” is not supported.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas pris en charge.</translation>
    </message>
</context>
<context>
    <name>unsupported-hybrid</name>
    <message>
        <source>Hybrid clocks can be set, but nothing may depend on one (“%1”).</source>
        <translation>Une horloge hybride peut être affectée, mais rien ne doit en dépendre («&#xa0;%1&#xa0;»).</translation>
    </message>
</context>
<context>
    <name>unsupported-non-convex</name>
    <message>
        <source>“%1” has alternatives between clock bounds, which only a guard can have.</source>
        <translation>«&#xa0;%1&#xa0;» contient une disjonction de contraintes d’horloges, ce qui n’est permis que dans une garde.</translation>
    </message>
</context>
<context>
    <name>unsupported-priority</name>
    <message>
        <source>Priorities are not supported.</source>
        <translation>Les priorités ne sont pas prises en charge.</translation>
    </message>
</context>
<context>
    <name>unsupported-stopwatch</name>
    <message>
        <source>Stopwatches and other clock rates are not supported.</source>
        <translation>Les chronomètres et autres vitesses d’horloge ne sont pas pris en charge.</translation>
    </message>
</context>
<context>
    <name>unsupported-string</name>
    <message>
        <source>Strings and external functions are not supported.</source>
        <translation>Les chaînes de caractères et les fonctions externes ne sont pas prises en charge.</translation>
    </message>
</context>
<context>
    <name>urgent-clock-guard</name>
    <message>
        <source>An edge on the urgent channel “%1” cannot test a clock.</source>
        <translation>Une transition sur le canal urgent «&#xa0;%1&#xa0;» ne peut pas tester d’horloge.</translation>
    </message>
</context>
<context>
    <name>vector-event</name>
    <message>
        <source>A synchronisation vector names “%1”, so that event must be independent.</source>
        <translation>Un vecteur de synchronisation cite «&#xa0;%1&#xa0;»&#xa0;: cet événement doit donc être indépendant.</translation>
    </message>
</context>
<context>
    <name>vector-repeats</name>
    <message>
        <source>A synchronisation vector names “%1” twice.</source>
        <translation>Un vecteur de synchronisation cite deux fois «&#xa0;%1&#xa0;».</translation>
    </message>
</context>
<context>
    <name>witness-shortened</name>
    <message>
        <source>A pair that lasts more than %1 is too long to list. Its loop is shown twice.</source>
        <translation>Une paire qui dure plus de %1 est trop longue pour être listée. Sa boucle est montrée deux fois.</translation>
    </message>
</context>
<context>
    <name>wrong-return</name>
    <message>
        <source>A return has a value if, and only if, its function is not void.</source>
        <translation>Un return a une valeur si et seulement si sa fonction n’est pas void.</translation>
    </message>
</context>
<context>
    <name>wrong-type</name>
    <message>
        <source>“%1” is not of the type that is needed here.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas du type requis ici.</translation>
    </message>
</context>
<context>
    <name>xml.entities</name>
    <message>
        <source>Files that define XML entities are not read.</source>
        <translation>Les fichiers qui définissent des entités XML ne sont pas lus.</translation>
    </message>
</context>
<context>
    <name>xml.initial</name>
    <message>
        <source>UPPAAL allows one initial location, and “%1” has several.</source>
        <translation>UPPAAL n’admet qu’une localité initiale, et «&#xa0;%1&#xa0;» en a plusieurs.</translation>
    </message>
</context>
<context>
    <name>xml.malformed</name>
    <message>
        <source>The XML is not well formed here.</source>
        <translation>Le XML est mal formé ici.</translation>
    </message>
</context>
<context>
    <name>xml.rule</name>
    <message>
        <source>UPPAAL&apos;s rules for names and types do not allow “%1” here.</source>
        <translation>Les règles d’UPPAAL sur les noms et les types n’autorisent pas «&#xa0;%1&#xa0;» ici.</translation>
    </message>
</context>
<context>
    <name>xml.vector</name>
    <message>
        <source>UPPAAL&apos;s channels cannot express how automata synchronise on “%1”. Save as .tck instead.</source>
        <translation>Les canaux d’UPPAAL ne peuvent pas exprimer la synchronisation des automates sur «&#xa0;%1&#xa0;». Enregistrez plutôt en .tck.</translation>
    </message>
</context>
<context>
    <name>xml.watched</name>
    <message>
        <source>For UPPAAL this model must be expanded, which the urgent channel, conditional invariant or variable rate of “%1” does not allow.</source>
        <translation>Pour UPPAAL, ce modèle doit être développé, ce que le canal urgent, l’invariant conditionnel ou le taux variable de «&#xa0;%1&#xa0;» ne permet pas.</translation>
    </message>
</context>
</TS>
