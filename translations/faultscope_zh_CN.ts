<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>About</name>
    <message>
        <source>Fault diagnosis of timed systems, after F. Cassez, “Dynamic Observers for Fault Diagnosis of Timed Systems” (2010).

Built with Qt %1, Graphviz, CaDiCaL and GMP.</source>
        <translation>时间系统的故障诊断，依据 F. Cassez 的论文“Dynamic Observers for Fault Diagnosis of Timed Systems”（2010）。

使用 Qt %1、Graphviz、CaDiCaL 和 GMP 构建。</translation>
    </message>
</context>
<context>
    <name>CostWords</name>
    <message>
        <source>%1 per step</source>
        <translation>每步 %1</translation>
    </message>
    <message>
        <source>%1 per time unit</source>
        <translation>每时间单位 %1</translation>
    </message>
    <message>
        <source>There is no mean cost, because time cannot pass for ever.</source>
        <translation>时间无法无限流逝，因此不存在平均代价。</translation>
    </message>
    <message>
        <source>In the long run it costs at least %1, and there is no upper limit.</source>
        <translation>长期代价至少为%1，且没有上界。</translation>
    </message>
    <message>
        <source>In the long run it costs %1.</source>
        <translation>长期代价为%1。</translation>
    </message>
    <message>
        <source>In the long run it costs between %1 and %2.</source>
        <translation>长期代价介于 %1 与%2 之间。</translation>
    </message>
</context>
<context>
    <name>DiagramCommands</name>
    <message>
        <source>Observer in TChecker&apos;s format</source>
        <translation>TChecker 格式的观测器</translation>
    </message>
    <message>
        <source>Add Automaton</source>
        <translation>添加自动机</translation>
    </message>
    <message>
        <source>Add Observer</source>
        <translation>添加观测器</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>“%1” could not be renamed.</source>
        <translation>无法重命名“%1”。</translation>
    </message>
    <message>
        <source>Import Observer</source>
        <translation>导入观测器</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>无法打开“%1”。</translation>
    </message>
    <message>
        <source>Export Observer</source>
        <translation>导出观测器</translation>
    </message>
    <message>
        <source>“%1” could not be saved.</source>
        <translation>无法保存“%1”。</translation>
    </message>
    <message>
        <source>Add Specification</source>
        <translation>添加规约</translation>
    </message>
    <message>
        <source>All models</source>
        <translation>所有模型</translation>
    </message>
    <message>
        <source>Import Specification</source>
        <translation>导入规约</translation>
    </message>
</context>
<context>
    <name>Estimate</name>
    <message>
        <source>Verdict on %1</source>
        <translation>%1 的诊断结论</translation>
    </message>
    <message>
        <source>Verdict: %1.</source>
        <translation>诊断结论：%1。</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Diagnoser&apos;s own alarm</source>
        <translation>诊断器自身的报警</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>faulty</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>uncertain</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>不可能</translation>
    </message>
    <message>
        <source>Foreseen: %1.</source>
        <translation>已预见：%1。</translation>
    </message>
    <message>
        <source>Foreseen</source>
        <translation>已预见</translation>
    </message>
    <message>
        <source>%1, foreseen</source>
        <translation>%1，已预见</translation>
    </message>
</context>
<context>
    <name>Event</name>
    <message>
        <source>observable</source>
        <translation>可观</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>shared</source>
        <translation>共享</translation>
    </message>
    <message>
        <source>independent</source>
        <translation>独立</translation>
    </message>
    <message>
        <source>handshake</source>
        <translation>握手</translation>
    </message>
    <message>
        <source>broadcast</source>
        <translation>广播</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Figure 1 of the paper</source>
        <translation>论文中的图 1</translation>
    </message>
    <message>
        <source>Cassez’s example: the fault shows only in what follows it, and when.
Run finds that every fault is detected within 3 time units. Untick the sensors a and c, check again, and step through the two runs that now look alike. Then see the plant through Timed, which keeps one sensor on at a time.</source>
        <translation>Cassez 的示例：故障只体现在其后发生的事件及其时刻上。
“运行”表明每个故障都能在 3 个时间单位内被检测到。取消勾选传感器 a 和 c 后再次检验，逐步查看此时不可区分的两条运行。然后通过 Timed 观测系统，它每次只开启一个传感器。</translation>
    </message>
    <message>
        <source>Pump and valve</source>
        <translation>泵与阀</translation>
    </message>
    <message>
        <source>Two fault types to tell apart: a valve that sticks, and a motor that burns out.
Run finds that both are detected and told apart within 39 time units. Untick pressure and check again: a stuck valve now looks like a dead motor. Then ask for the fewest sensors.</source>
        <translation>需要区分两种故障类型：阀门卡死和电机烧毁。
“运行”表明两者都能在 39 个时间单位内被检测并区分。取消勾选 pressure 后再次检验：此时阀门卡死与电机烧毁不可区分。然后求解“最少传感器”。</translation>
    </message>
    <message>
        <source>Level crossing</source>
        <translation>铁路道口</translation>
    </message>
    <message>
        <source>A barrier that can jam while it is up. As drawn, that is not diagnosable.
Run, and step through the pair: if no train ever comes, nobody notices. Give the location far of Train the invariant x &lt;= 30 and check again: the fault is now detected within 34 time units.</source>
        <translation>栏杆可能在升起时卡住。按现有模型，该故障不可诊断。
运行后逐步查看混淆对：如果始终没有列车驶来，就无人察觉。为 Train 的位置 far 加上不变式 x &lt;= 30 后再次检验：此时故障能在 34 个时间单位内被检测到。</translation>
    </message>
    <message>
        <source>Heartbeat protocol</source>
        <translation>心跳协议</translation>
    </message>
    <message>
        <source>A node beats over a lossy link, and a watchdog restarts it when it falls silent.
Run finds that a crash is detected within 18 time units, from silence alone. In Declarations, raise MAX_LOST to 3 and check again: the watchdog may now restart a healthy node, and a crash can pass for bad luck.</source>
        <translation>节点经有损链路发送心跳，一旦静默，看门狗就将其重启。
“运行”表明仅凭静默就能在 18 个时间单位内检测到崩溃。在“声明”中将 MAX_LOST 增至 3 后再次检验：此时看门狗可能重启正常的节点，崩溃也可能被当成偶然丢包。</translation>
    </message>
    <message>
        <source>Bottling line</source>
        <translation>灌装线</translation>
    </message>
    <message>
        <source>A nozzle that clogs, in a plant without clocks: delays count steps.
Run finds that the fault is detected within 5 steps. Untick accept and reject to see what the scales are for. Then tick them again, choose a mask under Events, and group the two: one lamp for both is no better than none.</source>
        <translation>无时钟系统中的喷嘴堵塞：延迟按步数计。
“运行”表明故障能在 5 步内被检测到。取消勾选 accept 和 reject，即可看出称重的作用。然后重新勾选，在“事件”中选择掩码并将两者合并：两者共用一盏指示灯，与没有指示灯无异。</translation>
    </message>
    <message>
        <source>Steriliser</source>
        <translation>灭菌器</translation>
    </message>
    <message>
        <source>Five sensors with costs, of which a good observer needs only one at a time.
Run finds that all four faults are told apart within 5 time units, and no sensor can be left out: the best fixed set costs 15 per time unit. Ask for the cheapest observer with delay 5, one clock and greatest constant 7: it costs 37/10, because the time of vacuum shows which programme runs. Without a clock the best costs 9.</source>
        <translation>五个各有代价的传感器，好的观测器每次只需开启其中一个。
“运行”表明四种故障都能在 5 个时间单位内被区分，且传感器缺一不可：最佳固定集的代价为每时间单位 15。以延迟 5、一个时钟、最大常量 7 求最小代价观测器：其代价为 37/10，因为 vacuum 的时刻表明了正在运行哪个程序。没有时钟时，最小代价为 9。</translation>
    </message>
    <message>
        <source>A light load is pumped down quickly and gets a flash of steam; a heavy one soaks until its core is hot. Each fault makes its phase end late, and the load is rejected.</source>
        <translation>轻负载很快抽成真空并短暂通入蒸汽；重负载则持续加热直至中心热透。每种故障都会使相应阶段延迟结束，该批负载随即被判不合格。</translation>
    </message>
    <message>
        <source>Watches a, then both b and c.</source>
        <translation>先监视 a，再同时监视 b 和 c。</translation>
    </message>
    <message>
        <source>The time of a tells which of b and c can follow a fault.</source>
        <translation>a 的时刻表明故障之后可能出现 b 还是 c。</translation>
    </message>
    <message>
        <source>Drilling station</source>
        <translation>钻孔工位</translation>
    </message>
    <message>
        <source>A drill that may bind, with a recording of its signals whose timestamps come late.
Press F6 and load the recording: rules turn its samples into events, and the alarm comes in the sixth hole. Set the latency to 0 there, and a late timestamp in the third hole raises a false one.</source>
        <translation>一个可能卡滞的钻头，附带其信号记录，时间戳有滞后。
按 F6 并加载记录：规则把采样转换为事件，报警出现在第六个孔。在那里把时延设为 0，第三个孔的一个滞后时间戳就会引发误报。</translation>
    </message>
    <message>
        <source>Worn bearing</source>
        <translation>磨损的轴承</translation>
    </message>
    <message>
        <source>A bearing knocks now and then. A worn one knocks faster, heats up, and seizes.
Prediction finds that the seizure can be announced 6 time units ahead, from the rhythm of the knocks. Untick knock in Events and ask again: the heat alone gives a lead of 2.</source>
        <translation>轴承偶尔会发出敲击声。磨损后它敲击得更快，随后发热并卡死。
预测表明，根据敲击的节奏可以提前 6 个时间单位预告卡死。在“事件”中取消勾选 knock 后再次运行：仅凭发热只能提前 2。</translation>
    </message>
    <message>
        <source>Conveyor with two controllers</source>
        <translation>带两个控制器的传送带</translation>
    </message>
    <message>
        <source>One controller sees parcels enter a belt, another sees them leave, and the two do not talk.
Neither controller can tell that the belt slips: a slow parcel looks like a late one. Under Conditions, tick enter for Site 2 as well and ask again: a slip is then detected within 4 time units.</source>
        <translation>一个控制器看到包裹进入传送带，另一个看到包裹离开，两者互不通信。
两者都无法发现传送带打滑：走得慢的包裹看起来就像来得晚的包裹。在“条件”中为站点 2 也勾选 enter 后再次运行：打滑会在 4 个时间单位内被检测到。</translation>
    </message>
</context>
<context>
    <name>ExportCommand</name>
    <message>
        <source>Draw FILE into OUT without a display: .svg, .pdf, .png, .dot or .tex.</source>
        <translation>无需显示器，将 FILE 绘制到 OUT：.svg、.pdf、.png、.dot 或 .tex。</translation>
    </message>
    <message>
        <source>Export only this automaton or observer.</source>
        <translation>只导出此自动机或观测器。</translation>
    </message>
    <message>
        <source>Export the document&apos;s most permissive observer.</source>
        <translation>导出文档中的最大许可观测器。</translation>
    </message>
    <message>
        <source>Export a confusing pair, also as .csv or .json.</source>
        <translation>导出混淆对，也可导出为 .csv 或 .json。</translation>
    </message>
    <message>
        <source>Export the timeline of a confusing pair.</source>
        <translation>导出混淆对的时间线。</translation>
    </message>
    <message>
        <source>The delay that the pair is to exceed.</source>
        <translation>混淆对须超过的延迟。</translation>
    </message>
    <message>
        <source>Export in the dark theme.</source>
        <translation>以深色主题导出。</translation>
    </message>
    <message>
        <source>With --game: the chosen observer, the choices with few sensors, or all.</source>
        <translation>与 --game 同用：所选观测器、传感器较少的选择或全部选择。</translation>
    </message>
    <message>
        <source>Export without colours.</source>
        <translation>不使用颜色导出。</translation>
    </message>
    <message>
        <source>The whole game is too large to read. Try --choices chosen.</source>
        <translation>整个博弈太大，难以阅读。请试用 --choices chosen。</translation>
    </message>
</context>
<context>
    <name>FileDialog</name>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>要替换“%1”吗？</translation>
    </message>
    <message>
        <source>A file of that name already exists.</source>
        <translation>已存在同名文件。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
</context>
<context>
    <name>LimitsDialog</name>
    <message>
        <source>Limits</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>An analysis that reaches a limit answers “unknown”. The memory includes the window&apos;s own.</source>
        <translation>分析达到限制时，结果为“未知”。内存包括窗口自身所占的部分。</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>时间(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Memory</source>
        <translation>内存(&amp;M)</translation>
    </message>
</context>
<context>
    <name>LogReplay</name>
    <message>
        <source>Time passes until %1.</source>
        <translation>时间流逝至 %1。</translation>
    </message>
    <message>
        <source>No run of the model fits the log from %1 on.</source>
        <translation>从 %1 起，模型中没有与日志相符的运行。</translation>
    </message>
    <message>
        <source>The first event that does not fit is %1, on line %2.</source>
        <translation>第一个不相符的事件是第 %2 行的 %1。</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1（时刻 %2）</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1（区间 %2）</translation>
    </message>
    <message>
        <source>No event was due.</source>
        <translation>当时没有可能出现的事件。</translation>
    </message>
    <message>
        <source>What could have come: %1.</source>
        <translation>本可能出现：%1。</translation>
    </message>
    <message>
        <source>%1 is foreseen at %2.</source>
        <translation>在时刻 %2 预见到 %1。</translation>
    </message>
    <message>
        <source>%1 has happened: the alarm is at %2.</source>
        <translation>%1 已发生：报警时刻为 %2。</translation>
    </message>
    <message>
        <source>No alarm for %1. It did not happen before %2.</source>
        <translation>%1 未报警。它在 %2 之前未发生。</translation>
    </message>
    <message>
        <source>No alarm for %1. Last verdict: %2.</source>
        <translation>%1 未报警。最后的结论：%2。</translation>
    </message>
    <message>
        <source>Rows that do not fit: %1. The diagnosis starts afresh after each.</source>
        <translation>不相符的行数：%1。每行之后都重新开始诊断。</translation>
    </message>
    <message>
        <source>Timestamps may be up to %1 late.</source>
        <translation>时间戳最多可能滞后 %1。</translation>
    </message>
    <message>
        <source>The verdicts end at %1.</source>
        <translation>诊断结论截止于 %1。</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Tool Bar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>模型(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Draw</source>
        <translation>绘图(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>新建窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近的文件(&amp;R)</translation>
    </message>
    <message>
        <source>Open E&amp;xample</source>
        <translation>打开示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Close &amp;Tab</source>
        <translation>关闭标签页(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Close Model</source>
        <translation>关闭模型(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>查找(&amp;F)…</translation>
    </message>
    <message>
        <source>Rename &amp;Everywhere…</source>
        <translation>全局重命名(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Faults and Sensors…</source>
        <translation>故障与传感器(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;Go To</source>
        <translation>转到(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>外观(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>Page in Front</source>
        <translation>当前页面</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>下一个标签页</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>上一个标签页</translation>
    </message>
    <message>
        <source>Like the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keyboard and Mouse</source>
        <translation>键盘与鼠标(&amp;K)</translation>
    </message>
    <message>
        <source>Show the Model&apos;s &amp;Note</source>
        <translation>显示模型备注(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;About Faultscope</source>
        <translation>关于 Faultscope(&amp;A)</translation>
    </message>
</context>
<context>
    <name>ObservedPlant</name>
    <message>
        <source>(idle)</source>
        <translation>（空闲）</translation>
    </message>
    <message>
        <source>none</source>
        <comment>sensors</comment>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>ObserverQuestion</name>
    <message>
        <source>Add Observer</source>
        <translation>添加观测器</translation>
    </message>
    <message>
        <source>Apply Observer</source>
        <translation>应用观测器</translation>
    </message>
</context>
<context>
    <name>Place</name>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>declarations</source>
        <translation>声明</translation>
    </message>
    <message>
        <source>system</source>
        <translation>系统定义</translation>
    </message>
    <message>
        <source>parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>invariant</source>
        <translation>不变式</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>代价率</translation>
    </message>
    <message>
        <source>watched events</source>
        <translation>监视的事件</translation>
    </message>
    <message>
        <source>alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>guard</source>
        <translation>守卫</translation>
    </message>
    <message>
        <source>event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>update</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>代价</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>line %1, column %2</source>
        <translation>第 %1 行第 %2 列</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>权重</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard and Mouse</source>
        <translation>键盘与鼠标</translation>
    </message>
    <message>
        <source>On the canvas</source>
        <translation>画布操作</translation>
    </message>
    <message>
        <source>Add a location</source>
        <translation>添加位置</translation>
    </message>
    <message>
        <source>Double-click empty space, or press +</source>
        <translation>双击空白处，或按 +</translation>
    </message>
    <message>
        <source>Add an edge</source>
        <translation>添加边</translation>
    </message>
    <message>
        <source>Drag from a location&apos;s rim, or press &gt;</source>
        <translation>从位置的边缘拖出，或按 &gt;</translation>
    </message>
    <message>
        <source>Edit the labels of the selection</source>
        <translation>编辑所选项的标签</translation>
    </message>
    <message>
        <source>Type, or press Enter or F2</source>
        <translation>直接输入，或按 Enter 或 F2</translation>
    </message>
    <message>
        <source>Select several</source>
        <translation>多选</translation>
    </message>
    <message>
        <source>Drag a band, or Ctrl-click</source>
        <translation>拖动框选，或按住 Ctrl 单击</translation>
    </message>
    <message>
        <source>Select a neighbour</source>
        <translation>选择相邻项</translation>
    </message>
    <message>
        <source>Ctrl and an arrow key</source>
        <translation>Ctrl 加方向键</translation>
    </message>
    <message>
        <source>Select the next or previous item</source>
        <translation>选择下一项或上一项</translation>
    </message>
    <message>
        <source>Page Down, Page Up</source>
        <translation>Page Down、Page Up</translation>
    </message>
    <message>
        <source>Nudge the selection</source>
        <translation>微移所选项</translation>
    </message>
    <message>
        <source>Arrow keys, finely with Shift</source>
        <translation>方向键，按住 Shift 可精调</translation>
    </message>
    <message>
        <source>Declare an unknown name</source>
        <translation>声明未知名称</translation>
    </message>
    <message>
        <source>Alt+Enter</source>
        <translation>Alt+Enter</translation>
    </message>
    <message>
        <source>Move off the grid</source>
        <translation>移动时不吸附网格</translation>
    </message>
    <message>
        <source>Hold Alt while dragging</source>
        <translation>拖动时按住 Alt</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>以指针为中心缩放</translation>
    </message>
    <message>
        <source>Ctrl and the wheel</source>
        <translation>Ctrl 加滚轮</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>The wheel, the middle button, or Space and a drag</source>
        <translation>滚轮、鼠标中键，或按住空格键拖动</translation>
    </message>
</context>
<context>
    <name>Trace</name>
    <message>
        <source>Confusing pair</source>
        <translation>混淆对</translation>
    </message>
    <message>
        <source>Faulty run</source>
        <translation>故障运行</translation>
    </message>
    <message>
        <source>Normal run</source>
        <translation>正常运行</translation>
    </message>
    <message>
        <source>Sensors show</source>
        <translation>传感器所见</translation>
    </message>
    <message>
        <source>Faulty run, with %1</source>
        <translation>故障运行（含 %1）</translation>
    </message>
    <message>
        <source>Normal run, without %1</source>
        <translation>正常运行（不含 %1）</translation>
    </message>
    <message>
        <source>Both runs start. The sensors have shown nothing yet.</source>
        <translation>两条运行开始。传感器尚未观测到任何事件。</translation>
    </message>
    <message>
        <source>The sensors show nothing.</source>
        <translation>传感器未观测到任何事件。</translation>
    </message>
    <message>
        <source>The sensors show %1.</source>
        <translation>传感器观测到 %1。</translation>
    </message>
    <message>
        <source>Both runs take %1.</source>
        <translation>两条运行都执行 %1。</translation>
    </message>
    <message>
        <source>The faulty run takes %1 and the normal run takes %2.</source>
        <translation>故障运行执行 %1，正常运行执行 %2。</translation>
    </message>
    <message>
        <source>The faulty run has no step left, and idles.</source>
        <translation>故障运行已无步可走，保持空闲。</translation>
    </message>
    <message>
        <source>The normal run has no step left, and idles.</source>
        <translation>正常运行已无步可走，保持空闲。</translation>
    </message>
    <message>
        <source>The fault %1 happens.</source>
        <translation>故障 %1 发生。</translation>
    </message>
    <message>
        <source>The faulty run takes %1.</source>
        <translation>故障运行执行 %1。</translation>
    </message>
    <message>
        <source>The normal run takes %1.</source>
        <translation>正常运行执行 %1。</translation>
    </message>
    <message>
        <source>Time passes until %1.</source>
        <translation>时间流逝至 %1。</translation>
    </message>
    <message>
        <source>The runs can look alike for ever.</source>
        <translation>两条运行可以永远不可区分。</translation>
    </message>
    <message>
        <source>The runs still look alike.</source>
        <translation>两条运行仍不可区分。</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Fault + %1</source>
        <translation>故障 + %1</translation>
    </message>
    <message>
        <source>Both can wait for ever</source>
        <translation>两者都可无限等待</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>第 %1 轮</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Sensors on</source>
        <translation>开启的传感器</translation>
    </message>
    <message>
        <source>The plant starts.</source>
        <translation>系统启动。</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>The plant has no step left, and idles.</source>
        <translation>系统已无步可走，保持空闲。</translation>
    </message>
    <message>
        <source>The plant takes %1.</source>
        <translation>系统执行 %1。</translation>
    </message>
    <message>
        <source>A log does not say which run the plant took.</source>
        <translation>日志无法表明系统经历了哪条运行。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>Line %1 has %2.</source>
        <translation>第 %1 行为 %2。</translation>
    </message>
    <message>
        <source>Its sensor has failed, and misses it.</source>
        <translation>其传感器已失效，漏掉了该事件。</translation>
    </message>
    <message>
        <source>One takes it at time %1, the other at time %2.</source>
        <translation>一条运行在时刻 %1 执行，另一条在时刻 %2 执行。</translation>
    </message>
    <message>
        <source>In the faulty run, that violates the specification.</source>
        <translation>在故障运行中，这违反了规约。</translation>
    </message>
    <message>
        <source>The runs are no longer compared.</source>
        <translation>此后不再比较两条运行。</translation>
    </message>
    <message>
        <source>%1 (missed)</source>
        <translation>%1（漏检）</translation>
    </message>
    <message>
        <source>The faulty run has another fault, %1.</source>
        <translation>故障运行中发生另一个故障 %1。</translation>
    </message>
    <message>
        <source>The normal run has another fault, %1.</source>
        <translation>正常运行中发生另一个故障 %1。</translation>
    </message>
    <message>
        <source>The normal run can go on for ever without the fault.</source>
        <translation>正常运行可以永远继续而不发生该故障。</translation>
    </message>
    <message>
        <source>Alike until here</source>
        <translation>至此无法区分</translation>
    </message>
    <message>
        <source>Indicator</source>
        <translation>指示事件</translation>
    </message>
    <message>
        <source>Indicator + %1</source>
        <translation>指示事件 + %1</translation>
    </message>
</context>
<context>
    <name>analysis-failed</name>
    <message>
        <source>The analysis failed unexpectedly: %1</source>
        <translation>分析意外失败：%1</translation>
    </message>
</context>
<context>
    <name>answer-clocks</name>
    <message numerus="yes">
        <source>%1 clock(s)</source>
        <translation>
            <numerusform>%1 个时钟</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-edges</name>
    <message numerus="yes">
        <source>%1 edge(s)</source>
        <translation>
            <numerusform>%1 条边</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-locations</name>
    <message numerus="yes">
        <source>%1 location(s)</source>
        <translation>
            <numerusform>%1 个位置</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-rounds</name>
    <message numerus="yes">
        <source>%1 round node(s)</source>
        <translation>
            <numerusform>%1 个圆形节点</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sensors</name>
    <message numerus="yes">
        <source>%1 sensor(s)</source>
        <translation>
            <numerusform>%1 个传感器</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sets</name>
    <message numerus="yes">
        <source>%1 minimal set(s)</source>
        <translation>
            <numerusform>%1 个极小集</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sets-so-far</name>
    <message numerus="yes">
        <source>%1 minimal set(s) so far</source>
        <translation>
            <numerusform>目前有 %1 个极小集</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-squares</name>
    <message numerus="yes">
        <source>%1 square node(s)</source>
        <translation>
            <numerusform>%1 个方形节点</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-steps</name>
    <message numerus="yes">
        <source>%1 step(s)</source>
        <translation>
            <numerusform>%1 步</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-time-units</name>
    <message numerus="yes">
        <source>%1 time unit(s)</source>
        <translation>
            <numerusform>%1 个时间单位</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>argument-count</name>
    <message>
        <source>“%1” has the wrong number of arguments: it takes %2.</source>
        <translation>“%1”的实参个数有误：应为 %2 个。</translation>
    </message>
</context>
<context>
    <name>assertion</name>
    <message>
        <source>“%1” fails.</source>
        <translation>“%1”不成立。</translation>
    </message>
</context>
<context>
    <name>bad-latency</name>
    <message>
        <source>A latency is a decimal or a fraction from 0 to %1, with a denominator of at most %2; “%3” is not.</source>
        <translation>时延须是 0 到 %1 之间的小数或分数，分母不超过 %2；“%3”不符合。</translation>
    </message>
</context>
<context>
    <name>bad-mark</name>
    <message>
        <source>The decimal mark can only be “.” or “,”, not “%1”.</source>
        <translation>小数点只能是“.”或“,”，不能是“%1”。</translation>
    </message>
</context>
<context>
    <name>bad-resolution</name>
    <message>
        <source>The resolution must be above 0.</source>
        <translation>步长必须大于 0。</translation>
    </message>
</context>
<context>
    <name>branch-cycle</name>
    <message>
        <source>The edges from this branch point lead back to it without a location.</source>
        <translation>从此分支点出发的边未经过任何位置便回到了它。</translation>
    </message>
</context>
<context>
    <name>branch-label</name>
    <message>
        <source>An edge from a branch point has no event and no guard. They belong on the edge that enters it.</source>
        <translation>从分支点出发的边没有事件和守卫，它们应写在进入该分支点的边上。</translation>
    </message>
</context>
<context>
    <name>branch-point-as-location</name>
    <message>
        <source>No run stays in a branch point, so it cannot be initial, urgent, committed or a fault, nor have an invariant or a rate.</source>
        <translation>运行不会停留在分支点，因此它不能是初始、紧急、坚定或故障位置，也不能有不变式或代价率。</translation>
    </message>
</context>
<context>
    <name>cancelled</name>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>分析已取消。</translation>
    </message>
</context>
<context>
    <name>cause-delay</name>
    <message>
        <source>No sensor sees whether %1 comes at time %2 or at time %3.</source>
        <translation>没有传感器能看出 %1 发生在时刻 %2 还是时刻 %3。</translation>
    </message>
</context>
<context>
    <name>cause-doomed</name>
    <message>
        <source>One run goes on to %1, and the other can go on for ever without it.</source>
        <translation>一个运行随后发生 %1，另一个则可以永远继续而不发生该故障。</translation>
    </message>
</context>
<context>
    <name>cause-doomed-at</name>
    <message>
        <source>One run has %1 at time %2, and the other can go on for ever without it.</source>
        <translation>一个运行在时刻 %2 发生 %1，另一个则可以永远继续而不发生该故障。</translation>
    </message>
</context>
<context>
    <name>cause-either</name>
    <message>
        <source>Either way, the sensors show %1.</source>
        <translation>两种情况下传感器都观测到 %1。</translation>
    </message>
</context>
<context>
    <name>cause-either-at</name>
    <message>
        <source>Either way, the sensors show %1 at time %2.</source>
        <translation>两种情况下传感器都在时刻 %2 观测到 %1。</translation>
    </message>
</context>
<context>
    <name>cause-fits</name>
    <message>
        <source>%1 fits both %2 and %3.</source>
        <translation>%1 既符合 %2，也符合 %3。</translation>
    </message>
</context>
<context>
    <name>cause-fits-at</name>
    <message>
        <source>%1 at time %4 fits both %2 and %3.</source>
        <translation>时刻 %4 的 %1 既符合 %2，也符合 %3。</translation>
    </message>
</context>
<context>
    <name>cause-healthy</name>
    <message>
        <source>A run about to have %1 is mistaken for a healthy one.</source>
        <translation>即将发生 %1 的运行被误认为健康的运行。</translation>
    </message>
</context>
<context>
    <name>cause-instead</name>
    <message>
        <source>In the normal run, %1 takes %2 to %3.</source>
        <translation>在正常运行中，%1 经 %2 到达 %3。</translation>
    </message>
</context>
<context>
    <name>cause-instead-at</name>
    <message>
        <source>In the normal run, %1 takes %2 to %3 at time %4.</source>
        <translation>在正常运行中，%1 于时刻 %4 经 %2 到达 %3。</translation>
    </message>
</context>
<context>
    <name>cause-mistaken</name>
    <message>
        <source>%1 is mistaken for %2.</source>
        <translation>%1 被误认为 %2。</translation>
    </message>
</context>
<context>
    <name>cause-normal</name>
    <message>
        <source>%1 is mistaken for normal behaviour.</source>
        <translation>%1 被误认为正常行为。</translation>
    </message>
</context>
<context>
    <name>cause-part</name>
    <message>
        <source>The runs part in %1, which takes %2 to %3.</source>
        <translation>两条运行在 %1 中分开：它经 %2 到达 %3。</translation>
    </message>
</context>
<context>
    <name>cause-part-at</name>
    <message>
        <source>The runs part in %1, which takes %2 to %3 at time %4.</source>
        <translation>两条运行在 %1 中分开：它于时刻 %4 经 %2 到达 %3。</translation>
    </message>
</context>
<context>
    <name>cause-stays</name>
    <message>
        <source>In the normal run it stays in %1.</source>
        <translation>在正常运行中，它停留在 %1。</translation>
    </message>
</context>
<context>
    <name>cause-unseen</name>
    <message>
        <source>No sensor sees the difference.</source>
        <translation>没有传感器能看出差别。</translation>
    </message>
</context>
<context>
    <name>cause-unsure</name>
    <message>
        <source>The sensors cannot tell whether %1 is in %2 or in %3.</source>
        <translation>传感器无法分辨 %1 处于 %2 还是 %3。</translation>
    </message>
</context>
<context>
    <name>cause-unsure-at</name>
    <message>
        <source>At time %4 the sensors cannot tell whether %1 is in %2 or in %3.</source>
        <translation>在时刻 %4，传感器无法分辨 %1 处于 %2 还是 %3。</translation>
    </message>
</context>
<context>
    <name>cheapest-patience</name>
    <message>
        <source>The search stopped by itself. Give it a time limit to make it go on for longer.</source>
        <translation>搜索已自行停止。设置时间限制可使其搜索更久。</translation>
    </message>
</context>
<context>
    <name>cheapest-search</name>
    <message>
        <source>Looking for a cheaper observer</source>
        <translation>正在寻找代价更低的观测器</translation>
    </message>
</context>
<context>
    <name>clock-in-function</name>
    <message>
        <source>“%1” cannot be a clock or a channel: a function can only take those by reference.</source>
        <translation>“%1”不能是时钟或通道：函数只能按引用接收它们。</translation>
    </message>
</context>
<context>
    <name>clock-initialiser</name>
    <message>
        <source>Clocks start at 0 and channels have no value, so “%1” cannot be used.</source>
        <translation>时钟从 0 开始，通道没有值，因此不能使用“%1”。</translation>
    </message>
</context>
<context>
    <name>clock-misused</name>
    <message>
        <source>In “%1” a clock is used as a number. A clock can only be compared with an integer, in a guard or an invariant, or set to one.</source>
        <translation>“%1”把时钟当作数值使用。时钟只能在守卫或不变式中与整数比较，或被赋为整数。</translation>
    </message>
    <message>
        <source>“%1” tests a clock, so it can only be a condition in a guard or an invariant, and not a value.</source>
        <translation>“%1”测试了时钟，因此只能作为守卫或不变式中的条件，不能作为值。</translation>
    </message>
</context>
<context>
    <name>clock-test-in-function</name>
    <message>
        <source>“%1” tests a clock, which a function cannot do. Write the test in the guard or the invariant itself.</source>
        <translation>“%1”测试了时钟，而函数不能测试时钟。请把该测试直接写在守卫或不变式中。</translation>
    </message>
</context>
<context>
    <name>constant-without-value</name>
    <message>
        <source>The constant “%1” needs a value.</source>
        <translation>常量“%1”需要一个值。</translation>
    </message>
</context>
<context>
    <name>cost-cycles</name>
    <message>
        <source>Looking for the cheapest and the dearest cycle</source>
        <translation>正在寻找代价最低和最高的环</translation>
    </message>
</context>
<context>
    <name>cost-graph</name>
    <message>
        <source>Building the corner-point graph</source>
        <translation>正在构造角点图</translation>
    </message>
</context>
<context>
    <name>cost-reduce</name>
    <message>
        <source>The work is less with smaller time constants, or with fewer clocks that run at once.</source>
        <translation>减小时间常数或减少同时运行的时钟可降低计算量。</translation>
    </message>
</context>
<context>
    <name>cost-so-far</name>
    <message>
        <source>The least mean cost is at most %1, and the greatest is at least %2.</source>
        <translation>最小平均代价至多为 %1，最大平均代价至少为 %2。</translation>
    </message>
</context>
<context>
    <name>cost-too-large</name>
    <message>
        <source>The model has too many states, or too large numbers, to compute its costs.</source>
        <translation>模型的状态过多或数值过大，无法计算其代价。</translation>
    </message>
</context>
<context>
    <name>declared-twice</name>
    <message>
        <source>“%1” is declared twice.</source>
        <translation>“%1”被重复声明。</translation>
    </message>
</context>
<context>
    <name>delay-at-least</name>
    <message>
        <source>It is proved that no delay below %1 is enough.</source>
        <translation>已证明小于 %1 的延迟都不够。</translation>
    </message>
</context>
<context>
    <name>delay-between</name>
    <message>
        <source>It is proved that every fault is detected, with a least delay between %1 and %2.</source>
        <translation>已证明每个故障都会被检测到，最小延迟介于 %1 和 %2 之间。</translation>
    </message>
</context>
<context>
    <name>delay-not-allowed</name>
    <message>
        <source>The model does not allow a delay of %1 here.</source>
        <translation>模型不允许在此延迟 %1。</translation>
    </message>
</context>
<context>
    <name>delay-out-of-range</name>
    <message>
        <source>A delay or horizon must lie between 0 and %1.</source>
        <translation>延迟或时域必须介于 0 与 %1 之间。</translation>
    </message>
</context>
<context>
    <name>did-you-mean</name>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>是否想输入“%1”？</translation>
    </message>
</context>
<context>
    <name>division-by-zero</name>
    <message>
        <source>“%1” divides by zero.</source>
        <translation>“%1”中除数为零。</translation>
    </message>
</context>
<context>
    <name>document</name>
    <message>
        <source>There is not enough memory to look for mistakes in this model.</source>
        <translation>内存不足，无法检查此模型中的错误。</translation>
    </message>
</context>
<context>
    <name>dropped.composition</name>
    <message>
        <source>Automata and variables are multiplied out into one automaton.</source>
        <translation>各自动机和变量将展开为单个乘积自动机。</translation>
    </message>
</context>
<context>
    <name>dropped.conditions</name>
    <message>
        <source>Latency, sites, indicators and the other conditions of questions are not kept.</source>
        <translation>不保留时延、站点、指示事件及问题的其他条件。</translation>
    </message>
</context>
<context>
    <name>dropped.costs</name>
    <message>
        <source>The costs of the plant and its sensors are not kept.</source>
        <translation>不保留代价和传感器价格。</translation>
    </message>
</context>
<context>
    <name>dropped.events</name>
    <message>
        <source>Events become channels, which may need templates to be expanded and names to be changed.</source>
        <translation>事件将变为通道，可能需要展开模板并更改名称。</translation>
    </message>
</context>
<context>
    <name>dropped.faults</name>
    <message>
        <source>Faults become hidden events and must be named again after opening.</source>
        <translation>故障将变为隐藏事件，打开后须重新指定。</translation>
    </message>
</context>
<context>
    <name>dropped.labels</name>
    <message>
        <source>The places of labels are not kept.</source>
        <translation>不保留标签的摆放。</translation>
    </message>
</context>
<context>
    <name>dropped.layout</name>
    <message>
        <source>The layout is not kept.</source>
        <translation>不保留布局。</translation>
    </message>
</context>
<context>
    <name>dropped.log</name>
    <message>
        <source>The settings for logs are not kept.</source>
        <translation>不保留日志设置。</translation>
    </message>
</context>
<context>
    <name>dropped.notes</name>
    <message>
        <source>Notes on automata, locations and edges will not be there after opening.</source>
        <translation>再次打开时，自动机、位置和边上的备注将不复存在。</translation>
    </message>
</context>
<context>
    <name>dropped.observers</name>
    <message>
        <source>Observers are not kept.</source>
        <translation>不保留观测器。</translation>
    </message>
</context>
<context>
    <name>dropped.results</name>
    <message>
        <source>The choice of sensors and saved results are not kept.</source>
        <translation>不保留传感器的选择和已保存的结果。</translation>
    </message>
</context>
<context>
    <name>dropped.specifications</name>
    <message>
        <source>Specifications are not kept.</source>
        <translation>不保留规约。</translation>
    </message>
</context>
<context>
    <name>dropped.structure</name>
    <message>
        <source>Templates, functions, constants, channels and fault locations are expanded into plain edges.</source>
        <translation>模板、函数、常量、通道和故障位置将展开为普通的边。</translation>
    </message>
</context>
<context>
    <name>empty-name</name>
    <message>
        <source>A name cannot be empty, or start or end with a space.</source>
        <translation>名称不能为空，也不能以空格开头或结尾。</translation>
    </message>
</context>
<context>
    <name>empty-range</name>
    <message>
        <source>“%1” is empty: it goes from %2 to %3.</source>
        <translation>“%1”为空：其范围是从 %2 到 %3。</translation>
    </message>
</context>
<context>
    <name>estimator-observer</name>
    <message>
        <source>The estimator needs a sensor set or a mask, not an observer.</source>
        <translation>估计器需要传感器集或掩码，而不是观测器。</translation>
    </message>
</context>
<context>
    <name>estimator-so-far</name>
    <message>
        <source>Locations found so far: %1. They can grow exponentially with the plant&apos;s states.</source>
        <translation>目前已找到的位置数：%1。其数量可能随系统状态数呈指数增长。</translation>
    </message>
</context>
<context>
    <name>estimator-timed</name>
    <message>
        <source>The estimator is for plants without clocks, in logical time. For a timed plant, synthesize a diagnoser.</source>
        <translation>估计器适用于逻辑时间下没有时钟的系统。对于时间系统，请综合一个诊断器。</translation>
    </message>
</context>
<context>
    <name>export.choices</name>
    <message>
        <source>Give only one of --diagram, --game, --pair and --timeline.</source>
        <translation>--diagram、--game、--pair 和 --timeline 只能指定其一。</translation>
    </message>
</context>
<context>
    <name>export.delay</name>
    <message>
        <source>--delay needs a whole number from 0 to %1.</source>
        <translation>--delay 需要 0 到 %1 之间的整数。</translation>
    </message>
</context>
<context>
    <name>export.idle-choices</name>
    <message>
        <source>--choices has a meaning only with --game.</source>
        <translation>--choices 只能与 --game 同用。</translation>
    </message>
</context>
<context>
    <name>export.idle-delay</name>
    <message>
        <source>--delay has a meaning only with --pair or --timeline.</source>
        <translation>--delay 仅在与 --pair 或 --timeline 同用时才有意义。</translation>
    </message>
</context>
<context>
    <name>export.memory</name>
    <message>
        <source>There is not enough memory for this picture.</source>
        <translation>内存不足，无法生成此图片。</translation>
    </message>
</context>
<context>
    <name>export.no-pair</name>
    <message>
        <source>There is no confusing pair: every fault is detected within %1. Give a smaller --delay.</source>
        <translation>不存在混淆对：每个故障都能在 %1 内被检测到。请指定更小的 --delay。</translation>
    </message>
</context>
<context>
    <name>export.styles</name>
    <message>
        <source>Give only one of --dark and --black-and-white.</source>
        <translation>--dark 和 --black-and-white 只能给出一个。</translation>
    </message>
</context>
<context>
    <name>export.usage</name>
    <message>
        <source>Exporting takes one output and one model: faultscope --export OUT FILE.</source>
        <translation>导出需要一个输出文件和一个模型：faultscope --export OUT FILE。</translation>
    </message>
</context>
<context>
    <name>export.weak-fault</name>
    <message>
        <source>The fault “%1” is a weak part of a synchronisation, which this file cannot express.</source>
        <translation>故障“%1”是某个同步的弱参与方，此文件无法表达。</translation>
    </message>
</context>
<context>
    <name>faudes.hybrid</name>
    <message>
        <source>Hybrid automata are not supported.</source>
        <translation>不支持混成自动机。</translation>
    </message>
</context>
<context>
    <name>faudes.indicators</name>
    <message>
        <source>Indicator events were skipped: a fault must be detected whatever follows it.</source>
        <translation>已跳过指示事件：无论后续发生什么，故障都必须被检测到。</translation>
    </message>
</context>
<context>
    <name>faudes.no-generator</name>
    <message>
        <source>The file has no &lt;Generator&gt; section.</source>
        <translation>文件中没有 &lt;Generator&gt; 节。</translation>
    </message>
</context>
<context>
    <name>faudes.priorities</name>
    <message>
        <source>Priorities between events are not supported.</source>
        <translation>不支持事件间的优先级。</translation>
    </message>
</context>
<context>
    <name>faudes.states</name>
    <message>
        <source>The ranges in a file of this size cannot hold more than %1 states.</source>
        <translation>对于这一大小的文件，其中的区间最多包含 %1 个状态。</translation>
    </message>
</context>
<context>
    <name>faudes.two-types</name>
    <message>
        <source>“%1” cannot be a fault of two types.</source>
        <translation>“%1”不能同时属于两种故障类型。</translation>
    </message>
</context>
<context>
    <name>fault-unavoidable</name>
    <message>
        <source>No run that can lead to the fault %1 looks like one that goes on for ever without it, so it can be announced from the start.</source>
        <translation>可能导致故障 %1 的运行都不像永远不发生该故障的运行，因此一开始就可以预告。</translation>
    </message>
</context>
<context>
    <name>fault-unreachable</name>
    <message>
        <source>The fault %1 can never happen, so there is nothing to detect.</source>
        <translation>故障 %1 永远不会发生，因此无需检测。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Activity</name>
    <message>
        <source>Working…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>States explored: %1</source>
        <translation>已探索状态数：%1</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::AnalysisPanel</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Simulate</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>Check as I draw</source>
        <translation>边画边检验</translation>
    </message>
    <message>
        <source>Ask again after each change</source>
        <translation>每次更改后重新分析</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>限制…</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>分析问题</translation>
    </message>
    <message>
        <source>Out of date: the model has changed.</source>
        <translation>已过期：模型已更改。</translation>
    </message>
    <message>
        <source>States explored: %1</source>
        <translation>已探索状态数：%1</translation>
    </message>
    <message>
        <source>Step through the run that leads there</source>
        <translation>逐步查看通向该处的运行</translation>
    </message>
    <message>
        <source>Run to the error</source>
        <translation>通向错误的运行</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>仿真器</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Conditions…</source>
        <translation>条件…</translation>
    </message>
    <message>
        <source>Latency, sites, failing sensors, a bound on faults, indicators and a specification</source>
        <translation>时延、站点、失效传感器、故障次数上限、指示事件和规约</translation>
    </message>
    <message>
        <source>Conditions (%1)…</source>
        <translation>条件 (%1)…</translation>
    </message>
    <message>
        <source>This question cannot be asked under these conditions.</source>
        <translation>无法在这些条件下提出此问题。</translation>
    </message>
    <message>
        <source>Ask without them</source>
        <translation>不带这些条件运行</translation>
    </message>
    <message>
        <source>Left out:</source>
        <translation>未考虑：</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::AnswerSheet</name>
    <message>
        <source>The answer is unknown.</source>
        <translation>结果未知。</translation>
    </message>
    <message>
        <source>The model needs a correction.</source>
        <translation>模型需要修正。</translation>
    </message>
    <message>
        <source>Go to %1</source>
        <translation>转到 %1</translation>
    </message>
    <message>
        <source>Look at the plant through these sensors</source>
        <translation>通过这些传感器观测系统</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Apply Sensors</source>
        <translation>应用传感器</translation>
    </message>
    <message>
        <source>It has no fault. Set an event&apos;s kind to “fault” in the Events panel.</source>
        <translation>模型中没有故障。请在“事件”面板中将某个事件的种类设为“故障”。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Banners</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::BoundField</name>
    <message>
        <source>Detect within Δ =</source>
        <translation>检测时限 Δ =</translation>
    </message>
    <message>
        <source>Every fault must be detected within this time, or this many steps if there is no clock</source>
        <translation>每个故障都必须在此时间内被检测到；没有时钟时按步数计</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Canvas</name>
    <message>
        <source>Drawing of %1</source>
        <translation>%1 的图形</translation>
    </message>
    <message>
        <source>Initial location %1</source>
        <translation>初始位置 %1</translation>
    </message>
    <message>
        <source>Location %1</source>
        <translation>位置 %1</translation>
    </message>
    <message>
        <source>Edge from %1 to %2: %3</source>
        <translation>从 %1 到 %2 的边：%3</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>已选择 %n 项</numerusform>
        </translation>
    </message>
    <message>
        <source>Double-click to add a location.
Then drag from its rim to draw an edge.</source>
        <translation>双击以添加位置。
再从其边缘拖出即可画边。</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>对齐</translation>
    </message>
    <message>
        <source>Move onto the grid</source>
        <translation>对齐到网格</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translation>正在布局…</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>自动布局</translation>
    </message>
    <message>
        <source>&amp;Watch</source>
        <translation>监视(&amp;W)</translation>
    </message>
    <message>
        <source>The plant has no observable event yet</source>
        <translation>系统尚无可观事件</translation>
    </message>
    <message>
        <source>&amp;Initial</source>
        <translation>初始(&amp;I)</translation>
    </message>
    <message>
        <source>Change initial location</source>
        <translation>更改初始位置</translation>
    </message>
    <message>
        <source>Change urgency</source>
        <translation>更改紧急性</translation>
    </message>
    <message>
        <source>&amp;Urgent</source>
        <translation>紧急(&amp;U)</translation>
    </message>
    <message>
        <source>C&amp;ommitted</source>
        <translation>坚定(&amp;O)</translation>
    </message>
    <message>
        <source>Start an &amp;Edge</source>
        <translation>开始画边(&amp;E)</translation>
    </message>
    <message>
        <source>Add a &amp;Loop</source>
        <translation>添加自环(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Reverse</source>
        <translation>反向(&amp;R)</translation>
    </message>
    <message>
        <source>Reverse edge</source>
        <translation>反转边</translation>
    </message>
    <message>
        <source>Cur&amp;ved</source>
        <translation>曲线(&amp;V)</translation>
    </message>
    <message>
        <source>Bend edge</source>
        <translation>弯曲边</translation>
    </message>
    <message>
        <source>Remove This &amp;Nail</source>
        <translation>移除此拐点(&amp;N)</translation>
    </message>
    <message>
        <source>Remove &amp;All Nails</source>
        <translation>移除所有拐点(&amp;A)</translation>
    </message>
    <message>
        <source>Remove nail</source>
        <translation>移除拐点</translation>
    </message>
    <message>
        <source>Move label</source>
        <translation>移动标签</translation>
    </message>
    <message>
        <source>Edit La&amp;bels</source>
        <translation>编辑标签(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Place Labels Automatically</source>
        <translation>自动摆放标签(&amp;P)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Add a &amp;Location</source>
        <translation>添加位置(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>A&amp;rrange</source>
        <translation>自动布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>适合窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Reconnect edge</source>
        <translation>重新连接边</translation>
    </message>
    <message>
        <source>The drawing is out of view. Fit brings it back.</source>
        <translation>图形在视野之外。使用“适合窗口”可将其找回。</translation>
    </message>
    <message>
        <source>Clock constants count steps of 1/%1.</source>
        <translation>时钟常量以 1/%1 为单位。</translation>
    </message>
    <message>
        <source>Branch &amp;Point</source>
        <translation>分支点(&amp;P)</translation>
    </message>
    <message>
        <source>Change branch point</source>
        <translation>更改分支点</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CheapestQuestion</name>
    <message>
        <source>Cheapest observer</source>
        <translation>最小代价观测器</translation>
    </message>
    <message>
        <source>Looks for the observer whose sensors cost least, and proves how low the cost can go.</source>
        <translation>寻找传感器代价最小的观测器，并证明代价的下界。</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Stop as soon as it is known whether an observer costs at most this much</source>
        <translation>一旦确定是否存在代价不超过此值的观测器即停止</translation>
    </message>
    <message>
        <source>That is no less than the best fixed sensor set.</source>
        <translation>这并不低于最佳固定传感器集的代价。</translation>
    </message>
    <message>
        <source>That saves %1% against the best fixed sensor set.</source>
        <translation>比最佳固定传感器集节省 %1%。</translation>
    </message>
    <message>
        <source>That saves more than %1% against the best fixed sensor set.</source>
        <translation>比最佳固定传感器集节省 %1% 以上。</translation>
    </message>
    <message>
        <source>It is within the budget of %1.</source>
        <translation>未超出预算 %1。</translation>
    </message>
    <message>
        <source>No observer is within the budget of %1.</source>
        <translation>没有观测器能满足预算 %1。</translation>
    </message>
    <message>
        <source>The budget of %1 lies between the bounds.</source>
        <translation>预算 %1 介于上下界之间。</translation>
    </message>
    <message>
        <source>A cheaper one may exist.</source>
        <translation>可能存在代价更低的观测器。</translation>
    </message>
    <message>
        <source>Dearest cycle</source>
        <translation>代价最高的环</translation>
    </message>
    <message>
        <source>Best fixed set: {%1}</source>
        <translation>最佳固定集：{%1}</translation>
    </message>
    <message>
        <source>The optimal observer costs %1.</source>
        <translation>最优观测器的代价为%1。</translation>
    </message>
    <message>
        <source>The best observer found costs %1.</source>
        <translation>已找到的最佳观测器的代价为%1。</translation>
    </message>
    <message>
        <source>Best fixed set found: {%1}</source>
        <translation>已找到的最佳固定集：{%1}</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CheckQuestion</name>
    <message>
        <source>Diagnosability</source>
        <translation>可诊断性</translation>
    </message>
    <message>
        <source>Finds out whether the sensors reveal every fault, and how soon.</source>
        <translation>判定传感器能否发现每个故障，以及需要多久。</translation>
    </message>
    <message>
        <source>A fault can stay undetected for more than %1.</source>
        <translation>故障可能超过 %1仍未被检测到。</translation>
    </message>
    <message>
        <source>Not diagnosable within %1.</source>
        <translation>在延迟 %1 内不可诊断。</translation>
    </message>
    <message>
        <source>A fault can stay undetected for ever.</source>
        <translation>故障可能永远不被检测到。</translation>
    </message>
    <message>
        <source>Not diagnosable.</source>
        <translation>不可诊断。</translation>
    </message>
    <message>
        <source>Every fault is detected in the end.</source>
        <translation>每个故障最终都会被检测到。</translation>
    </message>
    <message>
        <source>Diagnosable.</source>
        <translation>可诊断。</translation>
    </message>
    <message>
        <source>Diagnosable within %1.</source>
        <translation>在延迟 %1 内可诊断。</translation>
    </message>
    <message>
        <source>A fault can stay hidden exactly that long.</source>
        <translation>故障恰好可以隐藏这么久。</translation>
    </message>
    <message>
        <source>No smaller whole number will do.</source>
        <translation>更小的整数均不满足。</translation>
    </message>
    <message>
        <source>Every fault is detected within %1.</source>
        <translation>每个故障都能在 %1内被检测到。</translation>
    </message>
    <message>
        <source>%1: unknown</source>
        <translation>%1：未知</translation>
    </message>
    <message>
        <source>%1: within %2</source>
        <translation>%1：延迟不超过 %2</translation>
    </message>
    <message>
        <source>%1: detected</source>
        <translation>%1：可检测</translation>
    </message>
    <message>
        <source>%1: not within %2</source>
        <translation>%1：延迟可超过 %2</translation>
    </message>
    <message>
        <source>%1: can be missed</source>
        <translation>%1：可能漏检</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>查看原因</translation>
    </message>
    <message>
        <source>%1: mistaken for normal behaviour</source>
        <translation>%1：被误认为正常行为</translation>
    </message>
    <message>
        <source>%1: mistaken for %2</source>
        <translation>%1：被误认为 %2</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ConditionsDialog</name>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>Sensors that may fail</source>
        <translation>可能失效的传感器数</translation>
    </message>
    <message>
        <source>In each run so many sensors may miss any of their events, and nobody knows which</source>
        <translation>每次运行中，这么多个传感器可能漏掉其任意事件，且无人知道是哪些</translation>
    </message>
    <message>
        <source>Faults in a run, at most</source>
        <translation>每次运行的最多故障数</translation>
    </message>
    <message>
        <source>Runs with more fault steps, of all types together, do not count</source>
        <translation>故障步（各类型合计）多于此数的运行不予考虑</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Remove Site</source>
        <translation>移除站点</translation>
    </message>
    <message>
        <source>Use indicators</source>
        <translation>使用指示事件</translation>
    </message>
    <message>
        <source>Indicators</source>
        <translation>指示事件</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>No Conditions</source>
        <translation>无条件</translation>
    </message>
    <message>
        <source>What the questions assume. Conditions are saved with the document.</source>
        <translation>各问题所作的假设。条件随文档一起保存。</translation>
    </message>
    <message>
        <source>None</source>
        <comment>specification</comment>
        <translation>无</translation>
    </message>
    <message>
        <source>Latency, in time units</source>
        <translation>时延（时间单位）</translation>
    </message>
    <message>
        <source>How late an event may reach the log, such as 0.5 or 1/3</source>
        <translation>事件最多可晚多久写入日志，例如 0.5 或 1/3</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>规约</translation>
    </message>
    <message>
        <source>A step that it cannot follow is a fault. Add or import one in the Model panel</source>
        <translation>它无法跟随的一步即为故障。可在“模型”面板中添加或导入</translation>
    </message>
    <message>
        <source>Add Site</source>
        <translation>添加站点</translation>
    </message>
    <message>
        <source>Each site sees its own events and talks to no other. Sites take the place of the ticked sensors.</source>
        <translation>每个站点只看到自己的事件，且不与其他站点通信。站点取代已勾选的传感器。</translation>
    </message>
    <message>
        <source>Load Map…</source>
        <translation>载入映射…</translation>
    </message>
    <message>
        <source>Take the faults and their indicators from a libFAUDES failure-type map</source>
        <translation>从 libFAUDES 故障类型映射中读取故障及其指示事件</translation>
    </message>
    <message>
        <source>libFAUDES failure-type map</source>
        <translation>libFAUDES 故障类型映射</translation>
    </message>
    <message>
        <source>A fault need only be detected once one of its indicator events has followed it.</source>
        <translation>只有当故障之后出现了它的某个指示事件，才需要检测该故障。</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>站点 %1</translation>
    </message>
    <message>
        <source>Every fault</source>
        <translation>所有故障</translation>
    </message>
    <message>
        <source>Change Conditions</source>
        <translation>更改条件</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CostBars</name>
    <message>
        <source>Costs compared</source>
        <translation>代价对比</translation>
    </message>
    <message>
        <source>Best fixed sensor set</source>
        <translation>最佳固定传感器集</translation>
    </message>
    <message>
        <source>Best observer found</source>
        <translation>已找到的最佳观测器</translation>
    </message>
    <message>
        <source>Proved lower bound</source>
        <translation>已证明的下界</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CostQuestion</name>
    <message>
        <source>Mean cost</source>
        <translation>平均代价</translation>
    </message>
    <message>
        <source>Finds the least and the greatest cost per time unit in the long run, and the cycle behind each.</source>
        <translation>求长期运行下每时间单位的最小和最大代价，以及各自对应的环。</translation>
    </message>
    <message>
        <source>Whose cost</source>
        <translation>计算对象</translation>
    </message>
    <message>
        <source>Of the sensors or observer in use</source>
        <translation>所用的传感器或观测器</translation>
    </message>
    <message>
        <source>Of the plant&apos;s own rates and costs</source>
        <translation>系统自身的代价率和代价</translation>
    </message>
    <message>
        <source>A cycle that costs something can be taken again and again in no time.</source>
        <translation>存在代价非零的环，可在零时间内反复执行。</translation>
    </message>
    <message>
        <source>Runs with faults count too.</source>
        <translation>含故障的运行也计算在内。</translation>
    </message>
    <message>
        <source>Dearest cycle</source>
        <translation>代价最高的环</translation>
    </message>
    <message>
        <source>Cheapest cycle</source>
        <translation>代价最低的环</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::CycleTab</name>
    <message>
        <source>on</source>
        <comment>a sensor is</comment>
        <translation>开启</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>代价率</translation>
    </message>
    <message>
        <source>That costs %1.</source>
        <translation>其代价为 %1。</translation>
    </message>
    <message>
        <source>Dearest cycle</source>
        <translation>代价最高的环</translation>
    </message>
    <message>
        <source>Cheapest cycle</source>
        <translation>代价最低的环</translation>
    </message>
    <message>
        <source>The lit cycle costs %1 and takes no time, so it can cost any amount at once.</source>
        <translation>高亮的环代价为 %1 且不耗时，因此可在瞬间产生任意大的代价。</translation>
    </message>
    <message>
        <source>From here the plant can wait for ever, at %1.</source>
        <translation>系统可从此处无限等待，代价为%1。</translation>
    </message>
    <message>
        <source>The lit cycle starts here. A round costs %1 and lasts %2, which makes %3.</source>
        <translation>高亮的环从此处开始。每轮代价为 %1，历时 %2，即%3。</translation>
    </message>
    <message>
        <source>Some of these times lie on a strict bound. Real runs come as close to them as they like.</source>
        <translation>其中一些时刻位于严格边界上，实际运行可任意逼近这些时刻。</translation>
    </message>
    <message>
        <source>Always on</source>
        <translation>常开</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::DocumentFile</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>All models</source>
        <translation>所有模型</translation>
    </message>
    <message>
        <source>Open Model</source>
        <translation>打开模型</translation>
    </message>
    <message>
        <source>Reload “%1”?</source>
        <translation>要重新加载“%1”吗？</translation>
    </message>
    <message>
        <source>Your unsaved changes will be lost.</source>
        <translation>未保存的更改将会丢失。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>无法打开“%1”。</translation>
    </message>
    <message>
        <source>“%1” was changed by another program.</source>
        <translation>“%1”已被其他程序修改。</translation>
    </message>
    <message>
        <source>Saving will replace those changes by yours.</source>
        <translation>保存将以您的更改覆盖那些更改。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Save Model As</source>
        <translation>模型另存为</translation>
    </message>
    <message>
        <source>“%1” could not be saved.</source>
        <translation>无法保存“%1”。</translation>
    </message>
    <message>
        <source>This format cannot keep everything.</source>
        <translation>此格式无法保留全部内容。</translation>
    </message>
    <message>
        <source>Save Anyway</source>
        <translation>仍然保存</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>要保存对“%1”的更改吗？</translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <translation>如不保存，更改将会丢失。</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Drawer</name>
    <message>
        <source>Show or Hide</source>
        <translation>显示或隐藏</translation>
    </message>
    <message>
        <source>A confusing pair or a simulation shows its timeline here.</source>
        <translation>混淆对或仿真的时间线将显示在此处。</translation>
    </message>
    <message>
        <source>Lower panel</source>
        <translation>底部面板</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间线</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>问题（%1）</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::DrawingCommands</name>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Select</source>
        <translation>选择(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Location</source>
        <translation>位置(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Edge</source>
        <translation>边(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>自动布局(&amp;A)</translation>
    </message>
    <message>
        <source>Ali&amp;gn</source>
        <translation>对齐(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Move onto the Grid</source>
        <translation>对齐到网格(&amp;M)</translation>
    </message>
    <message>
        <source>In a &amp;Row</source>
        <translation>排成一行(&amp;R)</translation>
    </message>
    <message>
        <source>In a &amp;Column</source>
        <translation>排成一列(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>左对齐(&amp;L)</translation>
    </message>
    <message>
        <source>R&amp;ight</source>
        <translation>右对齐(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Top</source>
        <translation>顶端对齐(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Bottom</source>
        <translation>底端对齐(&amp;B)</translation>
    </message>
    <message>
        <source>Spread &amp;Across</source>
        <translation>水平分布(&amp;A)</translation>
    </message>
    <message>
        <source>Spread &amp;Down</source>
        <translation>垂直分布(&amp;D)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Actual &amp;Size</source>
        <translation>实际大小(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>适合窗口(&amp;F)</translation>
    </message>
    <message>
        <source>S&amp;nap While Drawing</source>
        <translation>绘图时吸附(&amp;N)</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>创建副本(&amp;L)</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EditedDiagram</name>
    <message>
        <source>Add location</source>
        <translation>添加位置</translation>
    </message>
    <message>
        <source>Add edge</source>
        <translation>添加边</translation>
    </message>
    <message>
        <source>Remove nail</source>
        <translation>移除拐点</translation>
    </message>
    <message>
        <source>Change watched events</source>
        <translation>更改监视的事件</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Editor</name>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Page in the &amp;Whole Window</source>
        <translation>页面占满窗口(&amp;W)</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EstimatorPage</name>
    <message>
        <source>Estimator</source>
        <translation>估计器</translation>
    </message>
    <message>
        <source>Add as Observer</source>
        <translation>添加为观测器</translation>
    </message>
    <message>
        <source>Add it to the document, with its alarms on where a fault is certain</source>
        <translation>将其添加到文档，在故障确定的位置报警</translation>
    </message>
    <message>
        <source>It is too large to edit. The command line can write it to a file.</source>
        <translation>它太大，无法编辑。可用命令行将其写入文件。</translation>
    </message>
    <message>
        <source>A bell marks a fault that is certain. Lit locations are uncertain.</source>
        <translation>铃铛表示故障已确定。高亮的位置为不确定位置。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EstimatorQuestion</name>
    <message>
        <source>Textbook diagnoser</source>
        <translation>经典诊断器</translation>
    </message>
    <message>
        <source>For a plant without clocks: builds the estimator, whose locations say in which states the plant may be, and with which faults.</source>
        <translation>用于没有时钟的系统：构造估计器，其位置给出系统可能所处的状态及相应的故障。</translation>
    </message>
    <message>
        <source>The estimator has %1 and %2.</source>
        <translation>估计器有 %1和 %2。</translation>
    </message>
    <message>
        <source>A location lists where the plant may be just after the last seen event. N means no fault.</source>
        <translation>每个位置列出最后一个可见事件刚发生后系统可能所处的状态。N 表示无故障。</translation>
    </message>
    <message>
        <source>Show the estimator</source>
        <translation>显示估计器</translation>
    </message>
    <message>
        <source>%1: certain in %2, uncertain in %3</source>
        <translation>%1：%2 处确定，%3 处不确定</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>估计器</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EventsPanel</name>
    <message>
        <source>What the diagnosis gets to see</source>
        <translation>诊断所能看到的内容</translation>
    </message>
    <message>
        <source>Seen through</source>
        <translation>观测方式</translation>
    </message>
    <message>
        <source>No events yet. Type a name on an edge, or add one here.</source>
        <translation>尚无事件。请在边上输入名称，或在此添加。</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>The event could not be changed.</source>
        <translation>无法更改该事件。</translation>
    </message>
    <message>
        <source>Add Event</source>
        <translation>添加事件</translation>
    </message>
    <message>
        <source>Delete Event</source>
        <translation>删除事件</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Group Events</source>
        <translation>合并事件</translation>
    </message>
    <message>
        <source>Make the selected events look alike. Ctrl-click selects several.</source>
        <translation>使所选事件不可区分。按住 Ctrl 单击可多选。</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>拆分</translation>
    </message>
    <message>
        <source>Separate Events</source>
        <translation>拆分事件</translation>
    </message>
    <message>
        <source>Give each selected event a class of its own.</source>
        <translation>使每个所选事件自成一类。</translation>
    </message>
    <message>
        <source>List the Array&apos;s Elements</source>
        <translation>列出数组元素</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>更改观测方式</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>A mask</source>
        <translation>掩码</translation>
    </message>
    <message>
        <source>Filter by name or kind</source>
        <translation>按名称或种类筛选</translation>
    </message>
    <message>
        <source>Clear the filter</source>
        <translation>清除筛选</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::EventsTable</name>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>类</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>代价率</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>开启代价</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>同步方式</translation>
    </message>
    <message>
        <source>Fault type</source>
        <translation>故障类型</translation>
    </message>
    <message>
        <source>Tick an event to put a sensor on it.</source>
        <translation>勾选事件即可为其配置传感器。</translation>
    </message>
    <message>
        <source>Only an observable event can have a sensor.</source>
        <translation>只有可观事件才能配置传感器。</translation>
    </message>
    <message>
        <source>Events of one class look alike.</source>
        <translation>同一类中的事件不可区分。</translation>
    </message>
    <message>
        <source>What its sensor costs per time unit.</source>
        <translation>其传感器每时间单位的代价。</translation>
    </message>
    <message>
        <source>What it costs to turn its sensor on.</source>
        <translation>开启其传感器的代价。</translation>
    </message>
    <message>
        <source>How the automata that use the event take it.</source>
        <translation>使用该事件的各自动机如何执行它。</translation>
    </message>
    <message>
        <source>Faults of one type need not be told apart.</source>
        <translation>同一类型的故障无需区分。</translation>
    </message>
    <message>
        <source>Turn Sensor On</source>
        <translation>开启传感器</translation>
    </message>
    <message>
        <source>Turn Sensor Off</source>
        <translation>关闭传感器</translation>
    </message>
    <message>
        <source>Change Event</source>
        <translation>更改事件</translation>
    </message>
    <message>
        <source>channel</source>
        <translation>通道</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ExportDialog</name>
    <message>
        <source>Export %1</source>
        <translation>导出 %1</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>C&amp;olour</source>
        <translation>彩色(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>黑白(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>%1 × %2 cm, as %3</source>
        <translation>%1 × %2 厘米，格式：%3</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Save As…</source>
        <translation>另存为(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ExportMenu</name>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Copy as Picture</source>
        <translation>复制为图片</translation>
    </message>
    <message>
        <source>This page has nothing to export.</source>
        <translation>此页面没有可导出的内容。</translation>
    </message>
    <message>
        <source>Export %1…</source>
        <translation>导出“%1”…</translation>
    </message>
    <message>
        <source>Copy %1 as Picture</source>
        <translation>将“%1”复制为图片</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>已导出 %1。</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>图片已复制到剪贴板。</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>未导出任何内容。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::FaultsDialog</name>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Can be seen</source>
        <translation>可观</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Faults and Sensors</source>
        <translation>故障与传感器</translation>
    </message>
    <message>
        <source>What are the faults, and what can be seen?</source>
        <translation>哪些是故障？哪些可以观测？</translation>
    </message>
    <message>
        <source>Likely faults are ticked, going by their names. You can change all this later.</source>
        <translation>已根据名称勾选可能的故障。这些设置以后都可更改。</translation>
    </message>
    <message>
        <source>A fault is an event, or the entering of a location. You can change all this later.</source>
        <translation>故障可以是某个事件，也可以是进入某个位置。这些设置以后都可更改。</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Locations</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>以后再说</translation>
    </message>
    <message>
        <source>Mark Faults and Sensors</source>
        <translation>标记故障与传感器</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::FindPanel</name>
    <message>
        <source>Find in names, labels and declarations</source>
        <translation>在名称、标签和声明中查找</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>匹配项</translation>
    </message>
    <message>
        <source>Nothing found.</source>
        <translation>未找到。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::FixBar</name>
    <message>
        <source>Observable event</source>
        <translation>可观事件</translation>
    </message>
    <message>
        <source>Hidden event</source>
        <translation>隐藏事件</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>Unknown names</source>
        <translation>未知名称</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>以后再说</translation>
    </message>
    <message>
        <source>Declare “%1” as</source>
        <translation>将“%1”声明为</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::GamePage</name>
    <message>
        <source>Which choices are drawn</source>
        <translation>绘制哪些选择</translation>
    </message>
    <message>
        <source>A square node</source>
        <translation>方形节点</translation>
    </message>
    <message>
        <source>The sensors to watch next, and the clocks to reset</source>
        <translation>接下来要开启的传感器和要复位的时钟</translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation>全部取消固定</translation>
    </message>
    <message>
        <source>Most permissive observer</source>
        <translation>最大许可观测器</translation>
    </message>
    <message>
        <source>Choices with few sensors</source>
        <translation>传感器较少的选择</translation>
    </message>
    <message>
        <source>All safe choices</source>
        <translation>所有安全选择</translation>
    </message>
    <message>
        <source>Does It Allow…</source>
        <translation>是否允许…</translation>
    </message>
    <message>
        <source>Ask whether one of the document&apos;s observers is a strategy of this game</source>
        <translation>判定文档中的某个观测器是否为此博弈的策略</translation>
    </message>
    <message>
        <source>Extract Observer</source>
        <translation>提取观测器</translation>
    </message>
    <message>
        <source>At node %1</source>
        <translation>在节点 %1</translation>
    </message>
    <message>
        <source>Click an edge out of a square node to pin that choice.</source>
        <translation>单击方形节点的出边可固定该选择。</translation>
    </message>
    <message>
        <source>Not pinned: few sensors and few resets</source>
        <translation>未固定：尽量少用传感器和复位</translation>
    </message>
    <message>
        <source>The document has no observer</source>
        <translation>文档中没有观测器</translation>
    </message>
    <message>
        <source>%1 is not one of its strategies.</source>
        <translation>%1 不是它的策略。</translation>
    </message>
    <message>
        <source>%1 is one of its strategies.</source>
        <translation>%1 是它的一个策略。</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translation>正在布局…</translation>
    </message>
    <message>
        <source>Only the chosen observer</source>
        <translation>仅所选的观测器</translation>
    </message>
    <message>
        <source>Add the chosen observer to the document</source>
        <translation>将所选的观测器添加到文档</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::GraphPage</name>
    <message>
        <source>Click a node marked … to see more around it.</source>
        <translation>单击带有 … 的节点可查看其周围的更多内容。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::InlineEditor</name>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>name; {watched events}</source>
        <translation>名称; {监视的事件}</translation>
    </message>
    <message>
        <source>name; invariant</source>
        <translation>名称; 不变式</translation>
    </message>
    <message>
        <source>Edit labels</source>
        <translation>编辑标签</translation>
    </message>
    <message>
        <source>event; guard; update</source>
        <translation>事件; 守卫; 更新</translation>
    </message>
    <message>
        <source>update</source>
        <translation>更新</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Nothing is selected.</source>
        <translation>未选择任何内容。</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>已选择：%1</translation>
    </message>
    <message>
        <source>Drag them together, or line them up with Draw ▸ Align.</source>
        <translation>可一起拖动，或用“绘图 ▸ 对齐”将其对齐。</translation>
    </message>
    <message>
        <source>Change Location</source>
        <translation>更改位置</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Initial</source>
        <translation>初始</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>监视</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>代价率</translation>
    </message>
    <message>
        <source>that of its sensors</source>
        <translation>取其传感器的代价率</translation>
    </message>
    <message>
        <source>Alarm %1</source>
        <translation>%1 报警</translation>
    </message>
    <message>
        <source>never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>Invariant</source>
        <translation>不变式</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>may pass</source>
        <translation>可流逝</translation>
    </message>
    <message>
        <source>urgent</source>
        <translation>紧急</translation>
    </message>
    <message>
        <source>committed</source>
        <translation>坚定（committed）</translation>
    </message>
    <message>
        <source>0 per time unit</source>
        <translation>每时间单位 0</translation>
    </message>
    <message>
        <source>Fault type</source>
        <translation>故障类型</translation>
    </message>
    <message>
        <source>entering is no fault</source>
        <translation>进入不算故障</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Change Edge</source>
        <translation>更改边</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>a hidden step</source>
        <translation>隐藏步</translation>
    </message>
    <message>
        <source>Guard</source>
        <translation>守卫</translation>
    </message>
    <message>
        <source>always</source>
        <translation>恒真</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>更新</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>代价</translation>
    </message>
    <message>
        <source>that of switching on</source>
        <translation>取传感器的开启代价</translation>
    </message>
    <message>
        <source>Change Automaton</source>
        <translation>更改自动机</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>观测器</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>自动机</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Time scale</source>
        <translation>时间刻度</translation>
    </message>
    <message>
        <source>Its clock constants count this many parts of a time unit.</source>
        <translation>将一个时间单位分成这么多份，其时钟常量以份计。</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Declares</source>
        <translation>声明</translation>
    </message>
    <message>
        <source>Change Event</source>
        <translation>更改事件</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>种类</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>同步方式</translation>
    </message>
    <message>
        <source>Shared: all automata that use it take it together.
Independent: each takes it alone.
Handshake: one a! with one a?.
Broadcast: one a! with every a? that can.</source>
        <translation>共享：所有使用它的自动机一起执行。
独立：各自单独执行。
握手：一个 a! 与一个 a? 同步。
广播：一个 a! 与所有可执行的 a? 同步。</translation>
    </message>
    <message>
        <source>What its sensor costs per time unit.</source>
        <translation>其传感器每时间单位的代价。</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>开启代价</translation>
    </message>
    <message>
        <source>What it costs to turn its sensor on.</source>
        <translation>开启其传感器的代价。</translation>
    </message>
    <message>
        <source>Fault in %1</source>
        <translation>%1 中的故障</translation>
    </message>
    <message>
        <source>Branch point</source>
        <translation>分支点</translation>
    </message>
    <message>
        <source>An edge that enters it goes on at once along any edge that leaves it with a weight above 0.</source>
        <translation>进入它的边会立即沿任一权重大于 0 的出边继续。</translation>
    </message>
    <message>
        <source>Also covers</source>
        <translation>还涵盖</translation>
    </message>
    <message>
        <source>Events that the specification has no edge for, and forbids.</source>
        <translation>规约中没有对应的边、因而被禁止的事件。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>规约</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::LogDialog</name>
    <message>
        <source>Load “%1”</source>
        <translation>加载“%1”</translation>
    </message>
    <message>
        <source>First rows</source>
        <translation>前几行</translation>
    </message>
    <message>
        <source>Diagnose</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>正在读取日志…</translation>
    </message>
    <message>
        <source>Change Log Settings</source>
        <translation>更改日志设置</translation>
    </message>
    <message>
        <source>Model&apos;s time</source>
        <translation>模型时间</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Start at the first row</source>
        <translation>从第一行开始</translation>
    </message>
    <message>
        <source>Ignore such events</source>
        <translation>忽略此类事件</translation>
    </message>
    <message>
        <source>These rows can be read. Events in them: %1.</source>
        <translation>这些行可以读取。其中的事件数：%1。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::LogForm</name>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>For sampled signals, a rule per line:</source>
        <translation>对于采样信号，每行一条规则：</translation>
    </message>
    <message>
        <source>An event, then rises, falls or changes of a condition on the log&apos;s columns</source>
        <translation>先写事件，再写作用于日志各列条件的 rises、falls 或 changes</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>规则</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Ignore events that the model does not have</source>
        <translation>忽略模型中没有的事件</translation>
    </message>
    <message>
        <source>Of such a row only the time counts</source>
        <translation>这样的行只计其时间</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Joined with</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>As for strptime, such as %1</source>
        <translation>与 strptime 相同，例如 %1</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点</translation>
    </message>
    <message>
        <source>Log&apos;s unit</source>
        <translation>日志单位</translation>
    </message>
    <message>
        <source>as its header says</source>
        <translation>以表头为准</translation>
    </message>
    <message>
        <source>What the log&apos;s numbers count, such as ms</source>
        <translation>日志中数字的单位，例如 ms</translation>
    </message>
    <message>
        <source>Model&apos;s unit</source>
        <translation>模型单位</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>例如 %1</translation>
    </message>
    <message>
        <source>One time unit of the model</source>
        <translation>模型的一个时间单位</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>系统</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>0, a date, or “%1”</source>
        <translation>0、日期或“%1”</translation>
    </message>
    <message>
        <source>When the plant started: a number, a date such as 2024-01-31 08:00:00, or the first row</source>
        <translation>系统的启动时刻：数字、日期（如 2024-01-31 08:00:00）或第一行</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>An event reaches the log at most this many of the model&apos;s time units after it happens</source>
        <translation>事件发生后至多经过这么多模型时间单位写入日志</translation>
    </message>
    <message>
        <source>It is at work when the log starts</source>
        <translation>日志开始时系统已在运行</translation>
    </message>
    <message>
        <source>It may be in any state that it can reach</source>
        <translation>它可能处于任何可达状态</translation>
    </message>
    <message>
        <source>Go on after a row that does not fit</source>
        <translation>遇到不相符的行后继续</translation>
    </message>
    <message>
        <source>It may then be in any state that it can reach</source>
        <translation>此后它可能处于任何可达状态</translation>
    </message>
    <message>
        <source>automatic: %1</source>
        <translation>自动：%1</translation>
    </message>
    <message>
        <source>no other</source>
        <translation>无</translation>
    </message>
    <message>
        <source>none: by rules</source>
        <translation>无：按规则</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::LogPanel</name>
    <message>
        <source>the last row</source>
        <translation>最后一行</translation>
    </message>
    <message>
        <source>Until when nothing more was seen, written like the start</source>
        <translation>直到何时都未再观测到事件，格式与起始时刻相同</translation>
    </message>
    <message>
        <source>Go on from there</source>
        <translation>从该处继续</translation>
    </message>
    <message>
        <source>After a row that does not fit, take the plant to be in any state that it can reach</source>
        <translation>遇到不相符的行后，假定系统可处于任何可达状态</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Columns, times and rules…</source>
        <translation>列、时间和规则…</translation>
    </message>
    <message>
        <source>Load a log…</source>
        <translation>加载日志…</translation>
    </message>
    <message>
        <source>Back to the simulation</source>
        <translation>返回仿真</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::MainWindow</name>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>无法打开“%1”。</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Saved “%1”.</source>
        <translation>已保存“%1”。</translation>
    </message>
    <message>
        <source>“%1” is no longer on the disk.</source>
        <translation>“%1”已不在磁盘上。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>“%1” was changed by another program.</source>
        <translation>“%1”已被其他程序修改。</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>重新加载</translation>
    </message>
    <message>
        <source>Your changes cannot be kept for recovery: %1</source>
        <translation>无法保留您的更改以供恢复：%1</translation>
    </message>
    <message>
        <source>Recover the unsaved changes to “%1”?</source>
        <translation>要恢复“%1”中未保存的更改吗？</translation>
    </message>
    <message>
        <source>Faultscope did not close properly. It kept your work as of %1.</source>
        <translation>Faultscope 未正常关闭，已保留您截至 %1 的工作。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Not Now</source>
        <translation>以后再说</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ManualBrowser</name>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::MarginQuestion</name>
    <message>
        <source>Latency margin</source>
        <translation>时延裕度</translation>
    </message>
    <message>
        <source>Finds how late timestamps may be before a fault can be missed.</source>
        <translation>求出时间戳最多可晚多久而不致漏检故障。</translation>
    </message>
    <message>
        <source>In steps of</source>
        <translation>步长</translation>
    </message>
    <message>
        <source>The latencies that are tried are multiples of this</source>
        <translation>所尝试的时延都是它的倍数</translation>
    </message>
    <message>
        <source>Every fault is then detected within %1.</source>
        <translation>此时每个故障都会在 %1内被检测到。</translation>
    </message>
    <message>
        <source>Every fault is then detected in the end.</source>
        <translation>此时每个故障最终都会被检测到。</translation>
    </message>
    <message>
        <source>A fault can be missed even with exact timestamps.</source>
        <translation>即使时间戳精确，也可能漏检故障。</translation>
    </message>
    <message>
        <source>Timestamps may be %1 late, and perhaps more.</source>
        <translation>时间戳可以晚 %1，或许还可以更晚。</translation>
    </message>
    <message>
        <source>Timestamps cannot be even %1 late.</source>
        <translation>时间戳连晚 %1 都不行。</translation>
    </message>
    <message>
        <source>The plant is diagnosable with exact ones.</source>
        <translation>时间戳精确时，该系统是可诊断的。</translation>
    </message>
    <message>
        <source>Timestamps may be up to %1 late.</source>
        <translation>时间戳最多可能滞后 %1。</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>查看原因</translation>
    </message>
    <message>
        <source>Not with a latency of %1</source>
        <translation>时延为 %1 时不行</translation>
    </message>
    <message>
        <source>Assume a latency of %1: detected within %2</source>
        <translation>假设时延为 %1：在 %2 内检测到</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>时延</translation>
    </message>
    <message>
        <source>Least delay</source>
        <translation>最小延迟</translation>
    </message>
    <message>
        <source>Change Conditions</source>
        <translation>更改条件</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::MaskQuestion</name>
    <message>
        <source>Smallest mask</source>
        <translation>最小掩码</translation>
    </message>
    <message>
        <source>Finds which events can share a sensor, so that the fewest signals detect every fault.</source>
        <translation>找出哪些事件可以共用传感器，从而以最少的信号检测每个故障。</translation>
    </message>
    <message>
        <source>Classes at most</source>
        <translation>类数上限</translation>
    </message>
    <message>
        <source>Ask for any mask of at most this many classes</source>
        <translation>求任意一个类数不超过此值的掩码</translation>
    </message>
    <message>
        <source>1 class of events</source>
        <translation>1 个事件类</translation>
    </message>
    <message>
        <source>%1 classes of events</source>
        <translation>%1 个事件类</translation>
    </message>
    <message>
        <source>It cannot be done with %1.</source>
        <translation>仅用 %1无法做到。</translation>
    </message>
    <message>
        <source>It takes %1, and no fewer.</source>
        <translation>需要 %1，不能更少。</translation>
    </message>
    <message>
        <source>The best mask so far has %1.</source>
        <translation>目前最佳的掩码有 %1。</translation>
    </message>
    <message>
        <source>Proved so far: at least %1.</source>
        <translation>目前已证明：至少为 %1。</translation>
    </message>
    <message>
        <source>It can be done with %1.</source>
        <translation>用 %1即可做到。</translation>
    </message>
    <message>
        <source>Nothing is watched</source>
        <translation>不监视任何事件</translation>
    </message>
    <message>
        <source>The events of a class look alike. Events in no class are unseen.</source>
        <translation>同一类中的事件不可区分。不属于任何类的事件不被观测。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ModelTree</name>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Add &amp;Automaton</source>
        <translation>添加自动机(&amp;A)</translation>
    </message>
    <message>
        <source>Add &amp;Observer</source>
        <translation>添加观测器(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>重命名(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;See the Plant through This Observer</source>
        <translation>通过此观测器观测系统(&amp;S)</translation>
    </message>
    <message>
        <source>Change View</source>
        <translation>更改观测方式</translation>
    </message>
    <message>
        <source>&amp;Export Observer…</source>
        <translation>导出观测器(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Import Observer…</source>
        <translation>导入观测器(&amp;I)…</translation>
    </message>
    <message>
        <source>Observer</source>
        <translation>观测器</translation>
    </message>
    <message>
        <source>Automaton</source>
        <translation>自动机</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>创建副本(&amp;L)</translation>
    </message>
    <message>
        <source>Add S&amp;pecification</source>
        <translation>添加规约(&amp;P)</translation>
    </message>
    <message>
        <source>Import Spe&amp;cification…</source>
        <translation>导入规约(&amp;C)…</translation>
    </message>
    <message>
        <source>Specification</source>
        <translation>规约</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ObserverQuestion</name>
    <message>
        <source>More options</source>
        <translation>更多选项</translation>
    </message>
    <message>
        <source>Detect within Δ =</source>
        <translation>检测时限 Δ =</translation>
    </message>
    <message>
        <source>Unticked: the least delay that all sensors together achieve</source>
        <translation>不勾选：取全部传感器所能达到的最小延迟</translation>
    </message>
    <message>
        <source>Sensors on at most</source>
        <translation>同时开启数上限</translation>
    </message>
    <message>
        <source>How many sensors may be on at one time</source>
        <translation>最多可同时开启多少个传感器</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>时钟数</translation>
    </message>
    <message>
        <source>How many clocks the observer may have. Unticked: one, if the plant has any</source>
        <translation>观测器最多可有多少个时钟。不勾选：系统有时钟时取 1</translation>
    </message>
    <message>
        <source>Greatest constant</source>
        <translation>最大常量</translation>
    </message>
    <message>
        <source>The greatest time that its guards may name. Unticked: one that suits the plant</source>
        <translation>其守卫中可出现的最大时间值。不勾选：取适合该系统的值</translation>
    </message>
    <message>
        <source>Parts of a time unit</source>
        <translation>时间单位等分数</translation>
    </message>
    <message>
        <source>With 2, its guards may name half time units</source>
        <translation>取 2 时，其守卫可精确到半个时间单位</translation>
    </message>
    <message>
        <source>Raises the alarm by itself</source>
        <translation>自行报警</translation>
    </message>
    <message>
        <source>All sensors always on</source>
        <translation>全部传感器常开</translation>
    </message>
    <message>
        <source>A diagnoser: its locations say when the alarm is on, and no state estimator is needed</source>
        <translation>诊断器：由其位置决定何时报警，无需状态估计器</translation>
    </message>
    <message>
        <source>Every fault is detected within %1.</source>
        <translation>每个故障都能在 %1内被检测到。</translation>
    </message>
    <message>
        <source>Resource: no clock.</source>
        <translation>资源：无时钟。</translation>
    </message>
    <message>
        <source>Resource: %1, constants up to %2 in steps of 1/%3.</source>
        <translation>资源：%1，常量不超过 %2，粒度为 1/%3。</translation>
    </message>
    <message>
        <source>Resource: %1, constants up to %2.</source>
        <translation>资源：%1，常量不超过 %2。</translation>
    </message>
    <message>
        <source>Sensors on at one time: at most %1.</source>
        <translation>同时开启的传感器：至多 %1 个。</translation>
    </message>
    <message>
        <source>Even all sensors together are not enough.</source>
        <translation>即使使用全部传感器也不够。</translation>
    </message>
    <message>
        <source>There is no such observer.</source>
        <translation>不存在这样的观测器。</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>查看原因</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>There is no such diagnoser.</source>
        <translation>不存在这样的诊断器。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PairPage</name>
    <message>
        <source>Add a sensor on %1 and check again</source>
        <translation>为 %1 添加传感器并重新检验</translation>
    </message>
    <message>
        <source>Site %1</source>
        <translation>站点 %1</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>混淆对</translation>
    </message>
    <message>
        <source>No single sensor tells them apart.</source>
        <translation>任何单个传感器都无法区分。</translation>
    </message>
    <message>
        <source>Told apart by</source>
        <translation>可用以下传感器区分：</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PairTab</name>
    <message>
        <source>Confusing pair</source>
        <translation>混淆对</translation>
    </message>
    <message>
        <source>Add a Sensor on %1</source>
        <translation>为 %1 添加传感器</translation>
    </message>
    <message>
        <source>Out of date: the model has changed since this pair was found.</source>
        <translation>已过期：找到此混淆对之后模型已更改。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PermissiveQuestion</name>
    <message>
        <source>Most permissive observer</source>
        <translation>最大许可观测器</translation>
    </message>
    <message>
        <source>Builds the game that holds every observer that works, so that you can choose among them.</source>
        <translation>构造包含所有可行观测器的博弈，供您从中选择。</translation>
    </message>
    <message>
        <source>Show the game</source>
        <translation>查看博弈</translation>
    </message>
    <message>
        <source>Open the most permissive observer that this document holds</source>
        <translation>打开此文档中的最大许可观测器</translation>
    </message>
    <message>
        <source>Find out why</source>
        <translation>查明原因</translation>
    </message>
    <message>
        <source>The game has %1 and %2.</source>
        <translation>该博弈有 %1和 %2。</translation>
    </message>
    <message>
        <source>The plant moves at round nodes, and the observer chooses at square ones. Every choice is safe.</source>
        <translation>系统在圆形节点行动，观测器在方形节点选择。每个选择都是安全的。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Pointing</name>
    <message>
        <source>Click the target, or empty space for a nail. Arrows and Enter work too; Esc cancels.</source>
        <translation>单击目标位置，或单击空白处添加拐点。也可使用方向键和 Enter；按 Esc 取消。</translation>
    </message>
    <message>
        <source>Drag for an edge: to a location, to empty space, or back here for a loop.</source>
        <translation>拖动以画边：拖到某个位置或空白处，拖回此处则为自环。</translation>
    </message>
    <message>
        <source>Drag to move. Drag from the rim for an edge. Double-click to edit.</source>
        <translation>拖动以移动。从边缘拖出以画边。双击以编辑。</translation>
    </message>
    <message>
        <source>Drag to bend. Double-click to edit.</source>
        <translation>拖动以弯曲。双击以编辑。</translation>
    </message>
    <message>
        <source>Click to choose the events that are watched here.</source>
        <translation>单击以选择在此监视的事件。</translation>
    </message>
    <message>
        <source>Drag to move, with Shift this line alone. Double-click to edit.</source>
        <translation>拖动以移动，按住 Shift 则只移动此行。双击以编辑。</translation>
    </message>
    <message>
        <source>Drag to move the nail. Double-click to remove it.</source>
        <translation>拖动以移动拐点。双击以将其移除。</translation>
    </message>
    <message>
        <source>Drag to another location.</source>
        <translation>拖到另一个位置。</translation>
    </message>
    <message>
        <source>Double-click for a location. Drag to select. Ctrl and the wheel zoom.</source>
        <translation>双击以添加位置。拖动以框选。Ctrl 加滚轮可缩放。</translation>
    </message>
    <message>
        <source>Click for a location.</source>
        <translation>单击以添加位置。</translation>
    </message>
    <message>
        <source>Click the source of the edge.</source>
        <translation>单击边的源位置。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::PredictQuestion</name>
    <message>
        <source>Prediction</source>
        <translation>预测</translation>
    </message>
    <message>
        <source>Finds out whether every fault can be announced before it happens, and how long before.</source>
        <translation>判断每个故障能否在发生之前被预告，以及能提前多久。</translation>
    </message>
    <message>
        <source>Announce ahead by</source>
        <translation>预告提前量</translation>
    </message>
    <message>
        <source>Every fault must be known this long before, or this many steps if there is no clock</source>
        <translation>每个故障都必须提前这么久得知；若没有时钟，则为这么多步</translation>
    </message>
    <message>
        <source>A fault can come with less warning than %1.</source>
        <translation>故障发生前的预警可能不足 %1。</translation>
    </message>
    <message>
        <source>A fault can come without warning.</source>
        <translation>故障可能毫无预兆地发生。</translation>
    </message>
    <message>
        <source>A run about to fail looks like one that stays healthy.</source>
        <translation>即将发生故障的运行看起来与保持健康的运行相同。</translation>
    </message>
    <message>
        <source>Nothing needs to be watched to predict the faults.</source>
        <translation>无需观测即可预测这些故障。</translation>
    </message>
    <message>
        <source>Every lead works.</source>
        <translation>任何提前量都可行。</translation>
    </message>
    <message>
        <source>Every fault can be announced %1 before it happens.</source>
        <translation>每个故障都可以在发生前 %1被预告。</translation>
    </message>
    <message>
        <source>Every fault can be announced before it happens.</source>
        <translation>每个故障都可以在发生之前被预告。</translation>
    </message>
    <message>
        <source>Predictable with a lead of %1.</source>
        <translation>可预测，提前量为 %1。</translation>
    </message>
    <message>
        <source>%1: unknown</source>
        <translation>%1：未知</translation>
    </message>
    <message>
        <source>%1: %2 ahead</source>
        <translation>%1：提前 %2</translation>
    </message>
    <message>
        <source>%1: any lead</source>
        <translation>%1：任意提前量</translation>
    </message>
    <message>
        <source>%1: not %2 ahead</source>
        <translation>%1：无法提前 %2</translation>
    </message>
    <message>
        <source>%1: not predictable</source>
        <translation>%1：不可预测</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>查看原因</translation>
    </message>
    <message>
        <source>Why no earlier</source>
        <translation>为何不能更早</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>没有问题。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::RenameDialog</name>
    <message>
        <source>Rename Everywhere</source>
        <translation>全局重命名</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>&amp;Old name</source>
        <translation>原名称(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;New name</source>
        <translation>新名称(&amp;N)</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::RunsView</name>
    <message>
        <source>Drawings</source>
        <translation>图形</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SensorsQuestion</name>
    <message>
        <source>Fewest sensors</source>
        <translation>最少传感器</translation>
    </message>
    <message>
        <source>Finds the sensors that it takes to detect every fault, and why each is needed.</source>
        <translation>找出检测每个故障所需的传感器，并说明各自为何必要。</translation>
    </message>
    <message>
        <source>Sensors at most</source>
        <translation>传感器数上限</translation>
    </message>
    <message>
        <source>Only sets of at most this many sensors count</source>
        <translation>只考虑传感器数不超过此值的集合</translation>
    </message>
    <message>
        <source>What to look for</source>
        <translation>求解目标</translation>
    </message>
    <message>
        <source>A least set</source>
        <translation>一个最小集</translation>
    </message>
    <message>
        <source>The cheapest set</source>
        <translation>代价最小的集合</translation>
    </message>
    <message>
        <source>All minimal sets</source>
        <translation>所有极小集</translation>
    </message>
    <message>
        <source>It cannot be done with %1.</source>
        <translation>仅用 %1无法做到。</translation>
    </message>
    <message>
        <source>These are the first %1. The command line lists them all.</source>
        <translation>以上是前 %1 个。命令行可列出全部。</translation>
    </message>
    <message>
        <source>The cheapest set has %1 and costs %2.</source>
        <translation>代价最小的集合有 %1，代价为 %2。</translation>
    </message>
    <message>
        <source>It takes %1, and no fewer.</source>
        <translation>需要 %1，不能更少。</translation>
    </message>
    <message>
        <source>The best set so far has %1 and costs %2.</source>
        <translation>目前最佳的集合有 %1，代价为 %2。</translation>
    </message>
    <message>
        <source>The best set so far has %1.</source>
        <translation>目前最佳的集合有 %1。</translation>
    </message>
    <message>
        <source>Proved so far: at least %1.</source>
        <translation>目前已证明：至少为 %1。</translation>
    </message>
    <message>
        <source>It can be done with %1.</source>
        <translation>用 %1即可做到。</translation>
    </message>
    <message>
        <source>Show the two runs that look alike without %1</source>
        <translation>显示缺少 %1 时不可区分的两条运行</translation>
    </message>
    <message>
        <source>Why do I need this one?</source>
        <translation>为何需要这些传感器？</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SequenceChart</name>
    <message>
        <source>Sequence chart</source>
        <translation>顺序图</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SimulatorPage</name>
    <message>
        <source>Initial state</source>
        <translation>初始状态</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Take a random step</source>
        <translation>随机执行一步</translation>
    </message>
    <message>
        <source>Run at random</source>
        <translation>随机运行</translation>
    </message>
    <message>
        <source>Random steps may be faults</source>
        <translation>随机步可含故障</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Load a log…</source>
        <translation>加载日志…</translation>
    </message>
    <message>
        <source>Load a Log</source>
        <translation>加载日志</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>The model has changed, and the run can only go this far.</source>
        <translation>模型已更改，该运行只能进行到此处。</translation>
    </message>
    <message>
        <source>Reading the log…</source>
        <translation>正在读取日志…</translation>
    </message>
    <message>
        <source>Start in %1</source>
        <translation>从 %1 开始</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>The log could not be diagnosed.</source>
        <translation>无法诊断该日志。</translation>
    </message>
    <message>
        <source>Load the recording…</source>
        <translation>加载记录…</translation>
    </message>
    <message>
        <source>Change Log Settings</source>
        <translation>更改日志设置</translation>
    </message>
    <message>
        <source>Foresee faults too</source>
        <translation>同时预见故障</translation>
    </message>
    <message>
        <source>The plant is too large to see quickly when a fault is foreseen. This takes the time.</source>
        <translation>系统太大，无法快速判断何时能预见故障。点击后将花时间完成计算。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StairChart</name>
    <message>
        <source>Chart of %1 against %2</source>
        <translation>%1随%2变化的图表</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StateTable</name>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Faulty</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>仅显示差异</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StatusBar</name>
    <message>
        <source>Working</source>
        <translation>正在计算</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StepBar</name>
    <message>
        <source>First</source>
        <translation>第一步</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Next seen event</source>
        <translation>下一个观测到的事件</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>最后一步</translation>
    </message>
    <message>
        <source>Round the loop again</source>
        <translation>再循环一轮</translation>
    </message>
    <message>
        <source>Where the runs part</source>
        <translation>两条运行分开之处</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::StepPicker</name>
    <message>
        <source>Delay</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>等待</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>执行</translation>
    </message>
    <message>
        <source>Enabled steps</source>
        <translation>可执行的步</translation>
    </message>
    <message>
        <source>An exact number, such as 2, 0.25 or 7/3</source>
        <translation>精确数值，如 2、0.25 或 7/3</translation>
    </message>
    <message>
        <source>Let this much time pass, and take no step</source>
        <translation>让这段时间流逝，不执行任何步</translation>
    </message>
    <message>
        <source>Take the selected step after this delay</source>
        <translation>经过此延迟后执行所选的步</translation>
    </message>
    <message>
        <source>A step that fails</source>
        <translation>会出错的步</translation>
    </message>
    <message>
        <source>Seen</source>
        <translation>被观测</translation>
    </message>
    <message>
        <source>Unseen</source>
        <translation>不被观测</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>%1  after %2</source>
        <translation>%1  延迟 %2</translation>
    </message>
    <message>
        <source>Time cannot pass here.</source>
        <translation>时间在此不能流逝。</translation>
    </message>
    <message>
        <source>The plant can wait %1.</source>
        <translation>系统可等待 %1。</translation>
    </message>
    <message>
        <source>No step is possible.</source>
        <translation>没有可执行的步。</translation>
    </message>
    <message>
        <source>This step needs the delay %1.</source>
        <translation>此步要求延迟为 %1。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::SynthesisQuestion</name>
    <message>
        <source>Synthesize an observer</source>
        <translation>综合观测器</translation>
    </message>
    <message>
        <source>Builds an observer that switches sensors on and off, and still detects every fault.</source>
        <translation>构造一个动态开关传感器且仍能检测每个故障的观测器。</translation>
    </message>
    <message>
        <source>The search upward ended here, and nothing smaller works either.</source>
        <translation>向上搜索到此为止，更小的取值也都不可行。</translation>
    </message>
    <message>
        <source>Find how many sensors it takes</source>
        <translation>求所需的传感器数</translation>
    </message>
    <message>
        <source>Find the least resource that works</source>
        <translation>求可行的最小资源</translation>
    </message>
    <message>
        <source>A diagnoser with %1 does it.</source>
        <translation>有 %1的诊断器即可做到。</translation>
    </message>
    <message>
        <source>An observer with %1 does it.</source>
        <translation>有 %1的观测器即可做到。</translation>
    </message>
    <message>
        <source>All that work</source>
        <translation>所有可行解</translation>
    </message>
    <message>
        <source>Least sensor sets to start with: %1</source>
        <translation>初始的极小传感器集：%1</translation>
    </message>
    <message>
        <source>Diagnoser</source>
        <translation>诊断器</translation>
    </message>
    <message>
        <source>Builds an automaton that watches the plant and raises the alarm for every fault in time.</source>
        <translation>构造一个监视系统并对每个故障及时报警的自动机。</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TextPage</name>
    <message>
        <source>Declarations</source>
        <translation>声明</translation>
    </message>
    <message>
        <source>System</source>
        <translation>系统定义</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Change Text</source>
        <translation>更改文本</translation>
    </message>
    <message>
        <source>Name of the model</source>
        <translation>模型名称</translation>
    </message>
    <message>
        <source>Shown whenever the model is opened</source>
        <translation>每次打开模型时显示</translation>
    </message>
    <message>
        <source>Declared in</source>
        <translation>作用域</translation>
    </message>
    <message>
        <source>Clocks, integers, constants, channels, types and functions, as in UPPAAL</source>
        <translation>时钟、整数、常量、通道、类型和函数，写法同 UPPAAL</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>例如：%1</translation>
    </message>
    <message>
        <source>Instances and the system line. Leave it empty to run each automaton once.</source>
        <translation>实例和 system 行。留空则每个自动机各有一个实例。</translation>
    </message>
    <message>
        <source>Synchronisation vectors for independent events, one a line. A ? marks a part that may stay out.</source>
        <translation>独立事件的同步向量，每行一个。? 表示该参与方可以不参加。</translation>
    </message>
    <message>
        <source>Use dense time even if there is no clock</source>
        <translation>即使没有时钟也使用稠密时间</translation>
    </message>
    <message>
        <source>the whole model</source>
        <translation>整个模型</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TickTable</name>
    <message>
        <source>Event</source>
        <translation>事件</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>时间线</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TraceHeader</name>
    <message>
        <source>Automata in view</source>
        <translation>显示的自动机</translation>
    </message>
    <message>
        <source>Drawings</source>
        <translation>图形</translation>
    </message>
    <message>
        <source>Sequence chart</source>
        <translation>顺序图</translation>
    </message>
    <message>
        <source>Graphviz&apos;s layout in place of your own</source>
        <translation>用 Graphviz 的布局代替自己的布局</translation>
    </message>
    <message>
        <source>All automata</source>
        <translation>所有自动机</translation>
    </message>
    <message>
        <source>Those that move</source>
        <translation>有动作的自动机</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TracePage</name>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>time %1</source>
        <translation>时刻 %1</translation>
    </message>
    <message>
        <source>observer in %1</source>
        <translation>观测器位于 %1</translation>
    </message>
    <message>
        <source>sensors on: %1</source>
        <translation>开启的传感器：%1</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::TradeOffQuestion</name>
    <message>
        <source>Sensors against delay</source>
        <translation>传感器与延迟</translation>
    </message>
    <message>
        <source>Charts how much sooner faults are detected with each sensor more.</source>
        <translation>用图表显示每增加一个传感器，故障检测能提前多少。</translation>
    </message>
    <message>
        <source>Even all sensors together are not enough.</source>
        <translation>即使使用全部传感器也不够。</translation>
    </message>
    <message>
        <source>With %1, every fault is detected within %2.</source>
        <translation>使用 %1，每个故障都能在 %2内被检测到。</translation>
    </message>
    <message>
        <source>More sensors are no faster.</source>
        <translation>再增加传感器也不会更快。</translation>
    </message>
    <message>
        <source>Apply %1</source>
        <translation>应用 %1</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Least delay</source>
        <translation>最小延迟</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ViewSearch</name>
    <message>
        <source>Every fault is detected within %1.</source>
        <translation>每个故障都能在 %1内被检测到。</translation>
    </message>
    <message>
        <source>Every fault is detected in the end.</source>
        <translation>每个故障最终都会被检测到。</translation>
    </message>
    <message>
        <source>Proved so far: at least %1.</source>
        <translation>目前已证明：至少为 %1。</translation>
    </message>
    <message>
        <source>Even all sensors together are not enough.</source>
        <translation>即使使用全部传感器也不够。</translation>
    </message>
    <message>
        <source>A faulty and a normal run look alike whatever is watched.</source>
        <translation>无论监视哪些事件，都有一条故障运行与一条正常运行不可区分。</translation>
    </message>
    <message>
        <source>Show why</source>
        <translation>查看原因</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::ViewedQuestion</name>
    <message>
        <source>Seen through the sensors of each site</source>
        <translation>通过各站点的传感器观察</translation>
    </message>
    <message>
        <source>Seen through the observer %1</source>
        <translation>通过观测器 %1 观测</translation>
    </message>
    <message>
        <source>Seen through the mask</source>
        <translation>通过掩码观测</translation>
    </message>
    <message>
        <source>Seen through the ticked sensors</source>
        <translation>通过勾选的传感器观测</translation>
    </message>
    <message>
        <source>Seen through all sensors</source>
        <translation>通过全部传感器观测</translation>
    </message>
    <message>
        <source>Seen through all sensors but %1</source>
        <translation>通过除 %1 外的全部传感器观测</translation>
    </message>
    <message>
        <source>Step through two runs that look alike, one with this fault and one without</source>
        <translation>逐步查看两条不可区分的运行，一条含此故障，另一条不含</translation>
    </message>
</context>
<context>
    <name>faultscope::ui::WelcomePage</name>
    <message>
        <source>Welcome</source>
        <translation>欢迎</translation>
    </message>
    <message>
        <source>Draw a timed system, and find out whether its faults can be detected, how soon, and with which sensors.</source>
        <translation>绘制时间系统，了解其故障能否被检测、需要多久、需要哪些传感器。</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>新建模型</translation>
    </message>
    <message>
        <source>Open or import…</source>
        <translation>打开或导入…</translation>
    </message>
    <message>
        <source>Read the manual</source>
        <translation>阅读手册</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>None yet. Drop a UPPAAL, TChecker, libFAUDES or DESUMA file here.</source>
        <translation>暂无。可将 UPPAAL、TChecker、libFAUDES 或 DESUMA 文件拖放到此处。</translation>
    </message>
</context>
<context>
    <name>field-filled</name>
    <message>
        <source>There is no field left for “%1” to fill.</source>
        <translation>没有剩余的字段可供“%1”填入。</translation>
    </message>
</context>
<context>
    <name>figure.choices</name>
    <message>
        <source>--choices needs chosen, few or all, not “%1”.</source>
        <translation>--choices 应为 chosen、few 或 all，而不是“%1”。</translation>
    </message>
</context>
<context>
    <name>figure.no-game</name>
    <message>
        <source>The document keeps no most permissive observer. Compute one and save it first.</source>
        <translation>文档中没有最大许可观测器。请先计算并保存。</translation>
    </message>
</context>
<context>
    <name>figure.none</name>
    <message>
        <source>The model has no automaton to draw.</source>
        <translation>模型中没有可绘制的自动机。</translation>
    </message>
</context>
<context>
    <name>figure.unknown</name>
    <message>
        <source>No automaton or observer is named “%1”. The names are: %2.</source>
        <translation>没有名为“%1”的自动机或观测器。现有名称：%2。</translation>
    </message>
</context>
<context>
    <name>file.binary</name>
    <message>
        <source>This is not a text file, or it is damaged.</source>
        <translation>这不是文本文件，或文件已损坏。</translation>
    </message>
</context>
<context>
    <name>file.cut-short</name>
    <message>
        <source>The text ends too early.</source>
        <translation>文本意外结束。</translation>
    </message>
</context>
<context>
    <name>file.declared-twice</name>
    <message>
        <source>“%1” is declared twice.</source>
        <translation>“%1”被重复声明。</translation>
    </message>
</context>
<context>
    <name>file.empty</name>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
</context>
<context>
    <name>file.expected</name>
    <message>
        <source>Expected “%1” but found “%2”.</source>
        <translation>应为“%1”，实为“%2”。</translation>
    </message>
</context>
<context>
    <name>file.missing</name>
    <message>
        <source>“%1” is missing here.</source>
        <translation>此处缺少“%1”。</translation>
    </message>
</context>
<context>
    <name>file.no-name</name>
    <message>
        <source>A name is missing here.</source>
        <translation>此处缺少名称。</translation>
    </message>
</context>
<context>
    <name>file.number</name>
    <message>
        <source>Expected a whole number from %1 to %2 but found “%3”.</source>
        <translation>应为 %1 到 %2 之间的整数，实为“%3”。</translation>
    </message>
</context>
<context>
    <name>file.renamed</name>
    <message>
        <source>“%1” cannot be used as a name here and became “%2”.</source>
        <translation>“%1”在此不能用作名称，已改为“%2”。</translation>
    </message>
</context>
<context>
    <name>file.skipped</name>
    <message>
        <source>“%1” is not used by any analysis and was skipped.</source>
        <translation>没有分析会用到“%1”，已跳过。</translation>
    </message>
</context>
<context>
    <name>file.too-deep</name>
    <message>
        <source>This is nested deeper than the limit of %1 levels.</source>
        <translation>嵌套深度超过 %1 层的限制。</translation>
    </message>
</context>
<context>
    <name>file.too-large</name>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>文件大小超过 %1 MiB 的限制。</translation>
    </message>
</context>
<context>
    <name>file.undeclared</name>
    <message>
        <source>“%1” is not declared.</source>
        <translation>“%1”未声明。</translation>
    </message>
</context>
<context>
    <name>file.unexpected</name>
    <message>
        <source>“%1” is not expected here.</source>
        <translation>此处不应出现“%1”。</translation>
    </message>
</context>
<context>
    <name>file.unreadable</name>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>无法读取文件：%1。</translation>
    </message>
</context>
<context>
    <name>file.unwritable</name>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>无法写入文件：%1。</translation>
    </message>
</context>
<context>
    <name>fix-declare-clock</name>
    <message>
        <source>Declare the clock “%1”</source>
        <translation>声明时钟“%1”</translation>
    </message>
</context>
<context>
    <name>fix-declare-event</name>
    <message>
        <source>Declare the event “%1”</source>
        <translation>声明事件“%1”</translation>
    </message>
</context>
<context>
    <name>fix-declare-integer</name>
    <message>
        <source>Declare the integer “%1”</source>
        <translation>声明整数“%1”</translation>
    </message>
</context>
<context>
    <name>fix-replace</name>
    <message>
        <source>Change to “%1”</source>
        <translation>改为“%1”</translation>
    </message>
</context>
<context>
    <name>flat-charge</name>
    <message>
        <source>In this format an edge has one cost, which is read before any update. Move “cost +=” to the start of the update, or to the edge&apos;s cost.</source>
        <translation>在此格式中，每条边只有一个代价，且在所有更新之前读取。请把“cost +=”移到更新的开头，或写入边的代价。</translation>
    </message>
</context>
<context>
    <name>flat-several-initial</name>
    <message>
        <source>For TChecker, “%1” needs a single initial location, since it has an urgent channel, a conditional invariant, a variable rate or a weak edge with a guard.</source>
        <translation>“%1”含有紧急通道、条件不变式、可变代价率或带守卫的弱同步边，因此写为 TChecker 格式时只能有一个初始位置。</translation>
    </message>
</context>
<context>
    <name>flat-too-large</name>
    <message>
        <source>This cannot be written for TChecker: with its functions and loops expanded, it is too large.</source>
        <translation>无法写为 TChecker 格式：展开函数和循环后规模过大。</translation>
    </message>
</context>
<context>
    <name>format.desuma</name>
    <message>
        <source>DESUMA automaton</source>
        <translation>DESUMA 自动机</translation>
    </message>
</context>
<context>
    <name>format.faudes</name>
    <message>
        <source>libFAUDES generator</source>
        <translation>libFAUDES 生成器</translation>
    </message>
</context>
<context>
    <name>format.faultscope</name>
    <message>
        <source>Faultscope document</source>
        <translation>Faultscope 文档</translation>
    </message>
</context>
<context>
    <name>format.name</name>
    <message>
        <source>“%1” is not a format. The formats are %2.</source>
        <translation>“%1”不是一种格式。可用的格式有 %2。</translation>
    </message>
</context>
<context>
    <name>format.read-only</name>
    <message>
        <source>%1 files can be read but not written.</source>
        <translation>%1 文件只能读取，不能写入。</translation>
    </message>
</context>
<context>
    <name>format.tchecker</name>
    <message>
        <source>TChecker model</source>
        <translation>TChecker 模型</translation>
    </message>
</context>
<context>
    <name>format.unknown</name>
    <message>
        <source>The file&apos;s name must end in one of %1.</source>
        <translation>文件名必须以下列扩展名之一结尾：%1。</translation>
    </message>
    <message>
        <source>Neither the file&apos;s suffix nor its content is that of a model of Faultscope, TChecker, UPPAAL, libFAUDES or DESUMA.</source>
        <translation>从扩展名和内容看，该文件都不是 Faultscope、TChecker、UPPAAL、libFAUDES 或 DESUMA 的模型。</translation>
    </message>
</context>
<context>
    <name>format.uppaal</name>
    <message>
        <source>UPPAAL model</source>
        <translation>UPPAAL 模型</translation>
    </message>
</context>
<context>
    <name>format.uppaal-text</name>
    <message>
        <source>UPPAAL model as text</source>
        <translation>UPPAAL 文本模型</translation>
    </message>
</context>
<context>
    <name>format.write-only</name>
    <message>
        <source>%1 files can be written but not read.</source>
        <translation>%1 文件只能写入，不能读取。</translation>
    </message>
</context>
<context>
    <name>fscope.foreign</name>
    <message>
        <source>This is not a Faultscope document.</source>
        <translation>这不是 Faultscope 文档。</translation>
    </message>
</context>
<context>
    <name>fscope.key</name>
    <message>
        <source>The key “%1” is not known here.</source>
        <translation>此处无法识别键“%1”。</translation>
    </message>
</context>
<context>
    <name>fscope.newer</name>
    <message>
        <source>This document has format version %1, from a newer Faultscope. This one reads up to version %2 and has left the file as it is.</source>
        <translation>此文档的格式版本为 %1，来自较新的 Faultscope。本程序最高支持版本 %2，未对文件作任何改动。</translation>
    </message>
</context>
<context>
    <name>fsm.fourth</name>
    <message>
        <source>The fourth field of each state&apos;s line was skipped.</source>
        <translation>已跳过每个状态行的第四个字段。</translation>
    </message>
</context>
<context>
    <name>fsm.initial</name>
    <message>
        <source>A .fsm file must have exactly one initial state.</source>
        <translation>.fsm 文件必须恰有一个初始状态。</translation>
    </message>
</context>
<context>
    <name>fsm.mixed</name>
    <message>
        <source>“%1” is marked both observable and unobservable, and was taken as unobservable.</source>
        <translation>“%1”同时被标为可观和不可观，已按不可观处理。</translation>
    </message>
</context>
<context>
    <name>fsm.probability</name>
    <message>
        <source>Probabilities were skipped: every transition counts as possible.</source>
        <translation>已跳过概率：每个迁移都视为可能发生。</translation>
    </message>
</context>
<context>
    <name>fsm.states</name>
    <message>
        <source>The first line announces %1 states, but the file has %2.</source>
        <translation>首行声明了 %1 个状态，但文件中有 %2 个。</translation>
    </message>
</context>
<context>
    <name>fsm.timed</name>
    <message>
        <source>A .fsm file cannot hold clocks or dense time. Save as .tck or .xml instead.</source>
        <translation>.fsm 文件不能包含时钟或稠密时间。请改存为 .tck 或 .xml。</translation>
    </message>
</context>
<context>
    <name>function-left-out</name>
    <message>
        <source>“%1” cannot be analysed, so no label may call it.</source>
        <translation>无法分析“%1”，因此任何标签都不能调用它。</translation>
    </message>
</context>
<context>
    <name>game-so-far</name>
    <message>
        <source>With every sensor on, the plant is diagnosable within the delay. First choices of sensors found to lose: %1.</source>
        <translation>开启全部传感器时，系统在该延迟内可诊断。已排除的初始传感器选择数：%1。</translation>
    </message>
</context>
<context>
    <name>game-states</name>
    <message>
        <source>States explored: %1.</source>
        <translation>已探索状态数：%1。</translation>
    </message>
</context>
<context>
    <name>game-too-large</name>
    <message>
        <source>The most permissive observer has too many choices to list.</source>
        <translation>最大许可观测器的选择过多，无法列出。</translation>
    </message>
</context>
<context>
    <name>guard-never-holds</name>
    <message>
        <source>“%1” can never hold here, so this edge is never taken.</source>
        <translation>“%1”在此永不成立，因此这条边永远不会被执行。</translation>
    </message>
</context>
<context>
    <name>index-outside</name>
    <message>
        <source>In “%1” the index is %2, outside the range %3 to %4.</source>
        <translation>“%1”中的下标为 %2，超出 %3 到 %4 的范围。</translation>
    </message>
</context>
<context>
    <name>indicator-unreachable</name>
    <message>
        <source>No indicator can follow the fault %1, so its delay never counts.</source>
        <translation>故障 %1 之后不会出现任何指示事件，因此其延迟从不计时。</translation>
    </message>
</context>
<context>
    <name>initial-fault-location</name>
    <message>
        <source>Starting in “%1” is not a fault: only entering it is.</source>
        <translation>从“%1”开始不算故障：只有进入该位置才算。</translation>
    </message>
</context>
<context>
    <name>keyword-precedence</name>
    <message>
        <source>“%1” meant something else up to UPPAAL 4.0, where not, and, or and imply bind more loosely than all symbols. It is read as in today&apos;s UPPAAL; brackets would settle it.</source>
        <translation>在 UPPAAL 4.0 及更早版本中，not、and、or 和 imply 的优先级低于所有符号，“%1”的含义因而不同。此处按现行 UPPAAL 解读；加上括号即可消除歧义。</translation>
    </message>
</context>
<context>
    <name>latency-logical</name>
    <message>
        <source>Latency needs dense time, and this plant has no clocks. Ask for dense time (--time dense), or leave the latency out.</source>
        <translation>时延需要稠密时间，而该系统没有时钟。请改用稠密时间（--time dense），或去掉时延。</translation>
    </message>
</context>
<context>
    <name>latency-observer</name>
    <message>
        <source>Latency cannot be combined with an observer. Use a sensor set or a mask.</source>
        <translation>时延不能与观测器同时使用。请使用传感器集合或掩码。</translation>
    </message>
</context>
<context>
    <name>latency-sites</name>
    <message>
        <source>Latency cannot be combined with sites.</source>
        <translation>时延不能与站点同时使用。</translation>
    </message>
</context>
<context>
    <name>lead-out-of-range</name>
    <message>
        <source>A lead must lie between 0 and %1.</source>
        <translation>提前量必须介于 0 和 %1 之间。</translation>
    </message>
</context>
<context>
    <name>limit-alternatives</name>
    <message>
        <source>A guard cannot have more than %1 alternatives between clock bounds.</source>
        <translation>一个守卫中时钟约束的析取分支不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-branching</name>
    <message>
        <source>A state cannot have more than %1 ways to go on.</source>
        <translation>一个状态的后继不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-choices</name>
    <message>
        <source>A select or a quantifier cannot range over more than %1 values.</source>
        <translation>选择或量词的取值不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-clock-constant</name>
    <message>
        <source>A clock cannot be compared with or set to more than %1.</source>
        <translation>与时钟比较或赋给时钟的值不能大于 %1。</translation>
    </message>
</context>
<context>
    <name>limit-clocks</name>
    <message>
        <source>A model cannot have more than %1 clocks.</source>
        <translation>模型的时钟不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-difference</name>
    <message>
        <source>A difference of clocks cannot be compared with more than %1 values. Give the bound a smaller range.</source>
        <translation>时钟差最多只能与 %1 个值比较。请缩小该界的取值范围。</translation>
    </message>
</context>
<context>
    <name>limit-elements</name>
    <message>
        <source>Arrays and structs cannot have more than %1 elements in all.</source>
        <translation>数组和结构体的元素总数不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-expansion</name>
    <message>
        <source>With its templates, selects and quantifiers expanded, the model has more than %1 parts.</source>
        <translation>展开模板、选择和量词后，模型的组成部分超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-instances</name>
    <message>
        <source>A model cannot have more than %1 instances of automata.</source>
        <translation>模型的自动机实例不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>limit-integer</name>
    <message>
        <source>An integer cannot be greater than %1 in magnitude.</source>
        <translation>整数的绝对值不能大于 %1。</translation>
    </message>
</context>
<context>
    <name>limit-nesting</name>
    <message>
        <source>Expressions, statements, types and calls cannot be nested more than %1 deep.</source>
        <translation>表达式、语句、类型和调用的嵌套不能超过 %1 层。</translation>
    </message>
</context>
<context>
    <name>limit-operations</name>
    <message>
        <source>This takes more than %1 operations. A loop may never end.</source>
        <translation>所需运算超过 %1 次，可能存在死循环。</translation>
    </message>
</context>
<context>
    <name>limit-variables</name>
    <message>
        <source>A model cannot have more than %1 integer variables.</source>
        <translation>模型的整型变量不能超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>list-for-scalar</name>
    <message>
        <source>“%1” is a list, but a single value is needed here.</source>
        <translation>“%1”是列表，但此处需要单个值。</translation>
    </message>
</context>
<context>
    <name>list-length</name>
    <message>
        <source>This list has %1 values, but %2 are needed.</source>
        <translation>此列表有 %1 个值，但需要 %2 个。</translation>
    </message>
</context>
<context>
    <name>location-name-repeats</name>
    <message>
        <source>Another location is named “%1” too.</source>
        <translation>另一个位置也名为“%1”。</translation>
    </message>
</context>
<context>
    <name>log-ends-later</name>
    <message>
        <source>The log goes on until %1, so it cannot end before that.</source>
        <translation>日志持续到 %1，因此不能在此之前结束。</translation>
    </message>
</context>
<context>
    <name>log-newest-first</name>
    <message>
        <source>The newest row is first, so the log is read from its end.</source>
        <translation>最新的行在最前，因此从末尾开始读取日志。</translation>
    </message>
</context>
<context>
    <name>log-unit</name>
    <message>
        <source>The log&apos;s times count %1, but the model has no time unit, so nothing is converted.</source>
        <translation>日志的时间以 %1 计，但模型没有时间单位，因此不做换算。</translation>
    </message>
</context>
<context>
    <name>log-units-row</name>
    <message>
        <source>This row has no time, and is taken for a row of units.</source>
        <translation>此行没有时间，被视为单位行。</translation>
    </message>
</context>
<context>
    <name>log-without-events</name>
    <message>
        <source>The log has no events.</source>
        <translation>日志中没有事件。</translation>
    </message>
</context>
<context>
    <name>log-without-rule</name>
    <message>
        <source>These events have no rule, so they count as unseen: %1.</source>
        <translation>这些事件没有规则，因此视为未被观测：%1。</translation>
    </message>
</context>
<context>
    <name>log-without-unit</name>
    <message>
        <source>The log names no unit, so its times count the model&apos;s unit of %1.</source>
        <translation>日志未注明单位，因此其时间按模型的单位 %1 计。</translation>
    </message>
</context>
<context>
    <name>log.ambiguous-date</name>
    <message>
        <source>In “%1” either the day or the month could come first. State the time format.</source>
        <translation>“%1”中日和月都可能在前。请指定时间格式。</translation>
    </message>
</context>
<context>
    <name>log.ambiguous-number</name>
    <message>
        <source>In “%1” the mark could separate thousands or decimals. Write %2 or %3.</source>
        <translation>“%1”中的符号既可能是千位分隔符，也可能是小数点。请写成 %2 或 %3。</translation>
    </message>
</context>
<context>
    <name>log.backwards</name>
    <message>
        <source>Time goes backwards, from %1 to %2.</source>
        <translation>时间从 %1 倒退到了 %2。</translation>
    </message>
</context>
<context>
    <name>log.before-start</name>
    <message>
        <source>The time %1 is before the start.</source>
        <translation>时刻 %1 早于开始时刻。</translation>
    </message>
</context>
<context>
    <name>log.columns</name>
    <message>
        <source>The columns are: %1.</source>
        <translation>各列为：%1。</translation>
    </message>
</context>
<context>
    <name>log.compact-time</name>
    <message>
        <source>“%1” could be a number or a time without colons. State the time format: %2 for a time, with that of any date before it, or %3 for a number.</source>
        <translation>“%1”既可能是数字，也可能是不带冒号的时间。请指定时间格式：时间用 %2（如有日期，将其格式写在前面），数字用 %3。</translation>
    </message>
</context>
<context>
    <name>log.date-changes</name>
    <message>
        <source>The date changes from “%1” to “%2”, but only the time column is read. If the date counts, choose both columns and state the time format.</source>
        <translation>日期从“%1”变为“%2”，但只读取了时间列。如果日期应当计入，请同时选择两列并指定时间格式。</translation>
    </message>
</context>
<context>
    <name>log.extra-cell</name>
    <message>
        <source>This row has more cells than the log has columns. A comma within a cell needs quotes.</source>
        <translation>此行的单元格数多于日志的列数。含逗号的单元格须加引号。</translation>
    </message>
</context>
<context>
    <name>log.json-lines</name>
    <message>
        <source>A log in JSON needs each object on one line.</source>
        <translation>JSON 日志的每个对象须写在一行内。</translation>
    </message>
</context>
<context>
    <name>log.long-row</name>
    <message>
        <source>This row is longer than the limit of %1 MiB.</source>
        <translation>此行长度超过 %1 MiB 的限制。</translation>
    </message>
</context>
<context>
    <name>log.needs-start</name>
    <message>
        <source>To read times such as “%1”, state when the plant started.</source>
        <translation>要读取“%1”这样的时间，请指明系统的启动时刻。</translation>
    </message>
</context>
<context>
    <name>log.no-column</name>
    <message>
        <source>The log has no column “%1”.</source>
        <translation>日志中没有“%1”列。</translation>
    </message>
</context>
<context>
    <name>log.no-date</name>
    <message>
        <source>The date is missing.</source>
        <translation>缺少日期。</translation>
    </message>
</context>
<context>
    <name>log.no-event-column</name>
    <message>
        <source>No column is headed “event”. Choose the column of the events, or give rules that turn signals into events.</source>
        <translation>没有名为“event”的列。请选择事件所在的列，或给出把信号转换为事件的规则。</translation>
    </message>
</context>
<context>
    <name>log.no-header</name>
    <message>
        <source>A log needs a header row with the columns “time” and “event”.</source>
        <translation>日志需要含有“time”和“event”两列的表头行。</translation>
    </message>
</context>
<context>
    <name>log.no-tag-column</name>
    <message>
        <source>Choose both the column of the tags and that of their values.</source>
        <translation>请同时选择标签列和值列。</translation>
    </message>
</context>
<context>
    <name>log.no-time</name>
    <message>
        <source>The time is missing.</source>
        <translation>缺少时间。</translation>
    </message>
</context>
<context>
    <name>log.no-time-column</name>
    <message>
        <source>No column is headed “time”. Choose the column of the times.</source>
        <translation>没有名为“time”的列。请选择时间所在的列。</translation>
    </message>
</context>
<context>
    <name>log.no-value</name>
    <message>
        <source>No row of the log has a value for “%1”.</source>
        <translation>日志中没有任何一行给出“%1”的值。</translation>
    </message>
</context>
<context>
    <name>log.not-a-time</name>
    <message>
        <source>“%1” is not a time. Write a number such as 2.5 or 5/2, or a date such as 2024-01-31T08:00:00.</source>
        <translation>“%1”不是时间。请写成 2.5 或 5/2 这样的数，或 2024-01-31T08:00:00 这样的日期。</translation>
    </message>
</context>
<context>
    <name>log.not-a-unit</name>
    <message>
        <source>“%1” is not a unit of time. Write one such as 1s, 100ms, 5min or 1h.</source>
        <translation>“%1”不是时间单位。请写成 1s、100ms、5min 或 1h 等形式。</translation>
    </message>
</context>
<context>
    <name>log.not-reversed</name>
    <message>
        <source>Nor is the newest row first: see line %1.</source>
        <translation>日志也不是按从新到旧排列的：见第 %1 行。</translation>
    </message>
</context>
<context>
    <name>log.other-format</name>
    <message>
        <source>“%1” is not a time in the format “%2”.</source>
        <translation>“%1”不是“%2”格式的时间。</translation>
    </message>
</context>
<context>
    <name>log.other-kind</name>
    <message>
        <source>“%1” cannot be compared with the start, “%2”. Write both in the same form, with a time zone or without.</source>
        <translation>“%1”无法与开始时刻“%2”比较。请用相同的格式书写，要么都带时区，要么都不带。</translation>
    </message>
</context>
<context>
    <name>log.other-unit</name>
    <message>
        <source>The unit of the times changes from %1 to %2.</source>
        <translation>时间单位从 %1 变为 %2。</translation>
    </message>
</context>
<context>
    <name>log.short-row</name>
    <message>
        <source>This row ends before the value of “%1”.</source>
        <translation>此行在“%1”的值之前就结束了。</translation>
    </message>
</context>
<context>
    <name>log.two-columns</name>
    <message>
        <source>Two columns are headed “%1”.</source>
        <translation>有两列的标题都是“%1”。</translation>
    </message>
</context>
<context>
    <name>log.unknown-event</name>
    <message>
        <source>The model has no event “%1”.</source>
        <translation>模型中没有事件“%1”。</translation>
    </message>
</context>
<context>
    <name>loose-edge</name>
    <message>
        <source>This edge does not join two locations.</source>
        <translation>这条边没有连接两个位置。</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Fault diagnosis of timed systems.</source>
        <translation>时间系统的故障诊断。</translation>
    </message>
    <message>
        <source>A model to open.</source>
        <translation>要打开的模型。</translation>
    </message>
</context>
<context>
    <name>mask-repeats</name>
    <message>
        <source>“%1” is in two classes of the mask.</source>
        <translation>“%1”同时属于掩码的两个类。</translation>
    </message>
</context>
<context>
    <name>mask.failing-sensors</name>
    <message>
        <source>A mask cannot be sought under failing sensors.</source>
        <translation>存在失效传感器时不能寻找掩码。</translation>
    </message>
</context>
<context>
    <name>memory-limit</name>
    <message>
        <source>The memory limit of %1 MiB was reached.</source>
        <translation>已达到 %1 MiB 的内存限制。</translation>
    </message>
</context>
<context>
    <name>missing-direction</name>
    <message>
        <source>“%1” is a channel: write “%1!” to send or “%1?” to receive.</source>
        <translation>“%1”是通道：发送请写“%1!”，接收请写“%1?”。</translation>
    </message>
</context>
<context>
    <name>missing-symbol</name>
    <message>
        <source>“%1” is missing after “%2”.</source>
        <translation>“%2”之后缺少“%1”。</translation>
    </message>
</context>
<context>
    <name>monitor.many-changes</name>
    <message>
        <source>This row has %1 changes, and the limit is %2. Sample faster, or use fewer rules.</source>
        <translation>此行有 %1 处变化，上限为 %2。请加快采样或减少规则。</translation>
    </message>
</context>
<context>
    <name>monitor.signals-observer</name>
    <message>
        <source>Signals need a sensor set or a mask, not an observer.</source>
        <translation>信号需要传感器集或掩码，不能使用观测器。</translation>
    </message>
</context>
<context>
    <name>monitor.too-fine</name>
    <message>
        <source>The times are too finely divided: more than %1 parts of a time unit would be needed.</source>
        <translation>时间划分过细：需要将一个时间单位分成 %1 份以上。</translation>
    </message>
</context>
<context>
    <name>name-taken</name>
    <message>
        <source>The name “%1” is already in use.</source>
        <translation>名称“%1”已被使用。</translation>
    </message>
</context>
<context>
    <name>needless-direction</name>
    <message>
        <source>“%1” is neither a handshake nor a broadcast, so ! and ? mean nothing.</source>
        <translation>“%1”既非握手也非广播，因此 ! 和 ? 没有意义。</translation>
    </message>
</context>
<context>
    <name>needless-weight</name>
    <message>
        <source>A weight counts only on an edge from a branch point.</source>
        <translation>权重只对从分支点出发的边有效。</translation>
    </message>
</context>
<context>
    <name>negative-amount</name>
    <message>
        <source>“%1” is %2, but must not be negative.</source>
        <translation>“%1”的值为 %2，但它不能为负。</translation>
    </message>
</context>
<context>
    <name>negative-condition</name>
    <message>
        <source>A number of failing sensors or of faults cannot be negative.</source>
        <translation>失效传感器数或故障数不能为负。</translation>
    </message>
</context>
<context>
    <name>negative-exponent</name>
    <message>
        <source>“%1” has a negative shift or power.</source>
        <translation>“%1”中的移位量或指数为负。</translation>
    </message>
</context>
<context>
    <name>negative-sensor-cost</name>
    <message>
        <source>The sensor of “%1” cannot have a negative cost.</source>
        <translation>“%1”的传感器代价不能为负。</translation>
    </message>
</context>
<context>
    <name>no-automaton</name>
    <message>
        <source>The model has no automaton.</source>
        <translation>模型中没有自动机。</translation>
    </message>
</context>
<context>
    <name>no-branch</name>
    <message>
        <source>No edge leaves this branch point, so none can enter it.</source>
        <translation>没有边离开此分支点，因此进入它的边都无法执行。</translation>
    </message>
</context>
<context>
    <name>no-cycle</name>
    <message>
        <source>The model has no such cycle any more.</source>
        <translation>模型中已没有这样的环。</translation>
    </message>
</context>
<context>
    <name>no-effect</name>
    <message>
        <source>“%1” has no effect.</source>
        <translation>“%1”不起任何作用。</translation>
    </message>
</context>
<context>
    <name>no-fault</name>
    <message>
        <source>The model has no fault. Make an event a fault in the event table, or name one with --fault EVENT or --fault-location AUTOMATON.LOCATION.</source>
        <translation>模型中没有故障。请在事件表中将某个事件设为故障，或用 --fault EVENT 或 --fault-location AUTOMATON.LOCATION 指定。</translation>
    </message>
</context>
<context>
    <name>no-initial-location</name>
    <message>
        <source>“%1” has no initial location.</source>
        <translation>“%1”没有初始位置。</translation>
    </message>
</context>
<context>
    <name>no-initial-state</name>
    <message>
        <source>The model has no initial state that meets its invariants.</source>
        <translation>模型没有满足不变式的初始状态。</translation>
    </message>
</context>
<context>
    <name>no-observer-bound</name>
    <message numerus="yes">
        <source>The plant is diagnosable, but not with this resource and at most %n sensor(s) at a time.</source>
        <translation>
            <numerusform>系统是可诊断的，但在此资源下且至多同时开启 %n 个传感器时不可诊断。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>no-observer-plant</name>
    <message>
        <source>Even with every sensor on, a fault can go undetected for longer than the delay of %1.</source>
        <translation>即使开启全部传感器，故障仍可能超过延迟 %1 而未被检测到。</translation>
    </message>
</context>
<context>
    <name>no-observer-resource</name>
    <message>
        <source>The plant is diagnosable, but no automaton with this resource can raise the alarm in time.</source>
        <translation>系统是可诊断的，但在此资源下没有自动机能及时报警。</translation>
    </message>
</context>
<context>
    <name>no-partner</name>
    <message>
        <source>No other automaton answers “%1”, so this edge is never taken.</source>
        <translation>没有其他自动机响应“%1”，因此这条边永远不会被执行。</translation>
    </message>
</context>
<context>
    <name>no-random-step</name>
    <message>
        <source>There is no step left to take at random.</source>
        <translation>已没有可随机执行的步。</translation>
    </message>
</context>
<context>
    <name>no-result</name>
    <message>
        <source>“%1” ends without returning a value.</source>
        <translation>“%1”结束时未返回值。</translation>
    </message>
</context>
<context>
    <name>not-a-channel</name>
    <message>
        <source>“%1” is not a single channel.</source>
        <translation>“%1”不是单个通道。</translation>
    </message>
</context>
<context>
    <name>not-a-range</name>
    <message>
        <source>“%1” must be a range of integers, such as int[0,3].</source>
        <translation>“%1”必须是整数范围，如 int[0,3]。</translation>
    </message>
</context>
<context>
    <name>not-a-value</name>
    <message>
        <source>“%1” is a type or a function, not a value.</source>
        <translation>“%1”是类型或函数，而不是值。</translation>
    </message>
</context>
<context>
    <name>not-an-array</name>
    <message>
        <source>“%1” is not an array.</source>
        <translation>“%1”不是数组。</translation>
    </message>
</context>
<context>
    <name>not-an-identifier</name>
    <message>
        <source>“%1” cannot be used here. Use letters, digits and _, start with a letter, and avoid the words of the language.</source>
        <translation>此处不能使用“%1”。请使用字母、数字和 _，以字母开头，并避开语言的关键字。</translation>
    </message>
</context>
<context>
    <name>not-an-integer</name>
    <message>
        <source>“%1” is not an integer.</source>
        <translation>“%1”不是整数。</translation>
    </message>
</context>
<context>
    <name>not-assignable</name>
    <message>
        <source>“%1” cannot be set: it is not a variable or a clock.</source>
        <translation>不能给“%1”赋值：它不是变量或时钟。</translation>
    </message>
</context>
<context>
    <name>not-constant</name>
    <message>
        <source>“%1” must be a constant.</source>
        <translation>“%1”必须是常量。</translation>
    </message>
</context>
<context>
    <name>not-in-system</name>
    <message>
        <source>“%1” is not in the system line, so it is left out.</source>
        <translation>“%1”不在 system 行中，因此被忽略。</translation>
    </message>
</context>
<context>
    <name>not-observable</name>
    <message>
        <source>No sensor can see “%1”: it is hidden or a fault.</source>
        <translation>传感器无法观测“%1”：它是隐藏事件或故障。</translation>
    </message>
</context>
<context>
    <name>observer-check-failed</name>
    <message>
        <source>The observer that was found failed its final check, which is a defect of Faultscope.</source>
        <translation>找到的观测器未通过最终检验，这是 Faultscope 的缺陷。</translation>
    </message>
</context>
<context>
    <name>observer-choices-cut</name>
    <message>
        <source>The observer is right, but the search for the least sensor sets to start with, and for a simpler observer, was cut short.</source>
        <translation>观测器是正确的，但对初始极小传感器集以及更简单观测器的搜索已提前终止。</translation>
    </message>
</context>
<context>
    <name>observer-edge-without-event</name>
    <message>
        <source>An observer&apos;s edge needs an event.</source>
        <translation>观测器的边必须带有事件。</translation>
    </message>
</context>
<context>
    <name>observer-initial</name>
    <message>
        <source>An observer can have only one initial location.</source>
        <translation>观测器只能有一个初始位置。</translation>
    </message>
</context>
<context>
    <name>observer-not-watching</name>
    <message>
        <source>“%1” is not watched in “%2”, so this edge is never taken.</source>
        <translation>“%2”中未监视“%1”，因此这条边永远不会被执行。</translation>
    </message>
</context>
<context>
    <name>observer-overlap</name>
    <message>
        <source>The observer is not deterministic: its edges “%1” and “%2” overlap on “%3”.</source>
        <translation>观测器不是确定性的：边“%1”与“%2”在“%3”上重叠。</translation>
    </message>
</context>
<context>
    <name>observer-reset</name>
    <message>
        <source>An observer can only set a clock to 0.</source>
        <translation>观测器只能将时钟置为 0。</translation>
    </message>
</context>
<context>
    <name>observer-timescale</name>
    <message>
        <source>An observer&apos;s timescale must be 1 or more.</source>
        <translation>观测器的时间刻度必须不小于 1。</translation>
    </message>
</context>
<context>
    <name>observer-too-rich</name>
    <message>
        <source>An observer has only clocks and constants: no variables, channels, parameters, selects, invariants or urgency.</source>
        <translation>观测器只能有时钟和常量，不能有变量、通道、参数、选择、不变式或紧急性。</translation>
    </message>
</context>
<context>
    <name>observer-unpolished</name>
    <message>
        <source>The observer is right, but the search for a simpler one was cut short.</source>
        <translation>观测器是正确的，但对更简单观测器的搜索已提前终止。</translation>
    </message>
</context>
<context>
    <name>open-comment</name>
    <message>
        <source>This comment is never closed.</source>
        <translation>此注释未闭合。</translation>
    </message>
</context>
<context>
    <name>out-of-memory</name>
    <message>
        <source>The analysis ran out of memory.</source>
        <translation>分析耗尽了内存。</translation>
    </message>
</context>
<context>
    <name>out-of-range</name>
    <message>
        <source>“%1” gives %2 the value %3, outside its range %4 to %5.</source>
        <translation>“%1”将 %2 赋为 %3，超出其 %4 到 %5 的范围。</translation>
    </message>
</context>
<context>
    <name>overflow</name>
    <message>
        <source>The result of “%1” does not fit in 32 bits.</source>
        <translation>“%1”的结果超出 32 位的表示范围。</translation>
    </message>
</context>
<context>
    <name>overlap-always</name>
    <message>
        <source>Both apply at any time.</source>
        <translation>两者在任何时刻都适用。</translation>
    </message>
</context>
<context>
    <name>overlap-when</name>
    <message>
        <source>Both apply when %1.</source>
        <translation>当 %1 时两者都适用。</translation>
    </message>
</context>
<context>
    <name>pair-does-not-fit</name>
    <message>
        <source>The stored pair of runs is damaged or belongs to another model.</source>
        <translation>已保存的混淆对已损坏或属于其他模型。</translation>
    </message>
</context>
<context>
    <name>pair-outdated</name>
    <message>
        <source>This pair was not kept, or no longer fits the model. Ask again for a new one.</source>
        <translation>此混淆对未被保留，或已与模型不符。请重新分析以获得新的混淆对。</translation>
    </message>
</context>
<context>
    <name>permissive-damaged</name>
    <message>
        <source>This is not a most permissive observer, or it is damaged.</source>
        <translation>这不是最大许可观测器，或其已损坏。</translation>
    </message>
</context>
<context>
    <name>permissive-member</name>
    <message>
        <source>The mistake is in “%1”.</source>
        <translation>错误位于“%1”。</translation>
    </message>
</context>
<context>
    <name>permissive-outdated</name>
    <message>
        <source>The plant&apos;s events have changed since the most permissive observer was computed.</source>
        <translation>计算最大许可观测器之后，系统的事件已更改。</translation>
    </message>
</context>
<context>
    <name>predict-conditions</name>
    <message>
        <source>Prediction cannot be combined with latency, sites or indicators.</source>
        <translation>预测不能与时延、站点或指示事件同时使用。</translation>
    </message>
</context>
<context>
    <name>prefix-misused</name>
    <message>
        <source>“%1” is not a type that a variable can have.</source>
        <translation>“%1”不能用作变量的类型。</translation>
    </message>
</context>
<context>
    <name>product.size</name>
    <message>
        <source>As one automaton the model would have more than %1 states and transitions.</source>
        <translation>若合为单个自动机，模型的状态和迁移将超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>rate-ignored</name>
    <message>
        <source>Nothing tests this clock, so its rate is ignored.</source>
        <translation>此时钟从未被测试，因此忽略其速率。</translation>
    </message>
</context>
<context>
    <name>reduce-automata</name>
    <message>
        <source>%1 automata move side by side. Fewer of them, or more sensors, would help.</source>
        <translation>有 %1 个自动机并行运行。减少自动机或增加传感器会有帮助。</translation>
    </message>
</context>
<context>
    <name>reduce-plant</name>
    <message>
        <source>The game is smaller with fewer observable events, a shorter delay or fewer automata.</source>
        <translation>减少可观事件、缩短延迟或减少自动机可缩小博弈规模。</translation>
    </message>
</context>
<context>
    <name>reduce-ratio</name>
    <message>
        <source>The constants of the clock %1 are far below the greatest, %2. Constants that are closer together would help.</source>
        <translation>时钟 %1 的常数远小于最大常数 %2。让各常数更接近会有帮助。</translation>
    </message>
</context>
<context>
    <name>reduce-resource</name>
    <message>
        <source>The game is smaller with fewer clocks, a lower greatest constant, a coarser granularity or fewer observable events.</source>
        <translation>减少时钟、降低最大常量、采用更粗的粒度或减少可观事件可缩小博弈规模。</translation>
    </message>
</context>
<context>
    <name>reduce-variable</name>
    <message>
        <source>The variable %1 has taken at least %2 values. A smaller range would help.</source>
        <translation>变量 %1 已取过至少 %2 个值。缩小其范围会有帮助。</translation>
    </message>
</context>
<context>
    <name>replaying-pair</name>
    <message>
        <source>Replaying the pair</source>
        <translation>正在重放混淆对</translation>
    </message>
</context>
<context>
    <name>reserved-word</name>
    <message>
        <source>“%1” is a word of the language and cannot be used as a name.</source>
        <translation>“%1”是语言的关键字，不能用作名称。</translation>
    </message>
</context>
<context>
    <name>rule.chain</name>
    <message>
        <source>Write a range as two comparisons joined by “and”.</source>
        <translation>请把范围写成用“and”连接的两个比较。</translation>
    </message>
</context>
<context>
    <name>rule.constant</name>
    <message>
        <source>This rule reads no column.</source>
        <translation>此规则没有读取任何列。</translation>
    </message>
</context>
<context>
    <name>rule.form</name>
    <message>
        <source>Write a rule as in “full=rises(depth &gt; 20)”, in at most %1 characters.</source>
        <translation>请按“full=rises(depth &gt; 20)”的形式书写规则，且不超过 %1 个字符。</translation>
    </message>
</context>
<context>
    <name>rule.not-a-number</name>
    <message>
        <source>“%1” is not a number, which the rule “%2” needs.</source>
        <translation>“%1”不是数字，而规则“%2”需要数字。</translation>
    </message>
</context>
<context>
    <name>rule.not-whole</name>
    <message>
        <source>The rule “%1” needs whole numbers, not %2 and %3.</source>
        <translation>规则“%1”需要整数，而不是 %2 和 %3。</translation>
    </message>
</context>
<context>
    <name>rule.trigger</name>
    <message>
        <source>A rule says rises, falls or changes, not “%1”.</source>
        <translation>规则应使用 rises、falls 或 changes，而不是“%1”。</translation>
    </message>
</context>
<context>
    <name>rule.where</name>
    <message>
        <source>The rule is “%1”.</source>
        <translation>该规则为“%1”。</translation>
    </message>
</context>
<context>
    <name>rule.zero</name>
    <message>
        <source>The rule “%1” divides by zero.</source>
        <translation>规则“%1”中出现除以零。</translation>
    </message>
</context>
<context>
    <name>self-check-failed</name>
    <message>
        <source>Faultscope could not confirm its own result (%1). Please report this model.</source>
        <translation>Faultscope 无法确认自己的结果（%1）。请向开发者报告此模型。</translation>
    </message>
</context>
<context>
    <name>sensor-not-needed</name>
    <message>
        <source>The other sensors are enough without %1.</source>
        <translation>没有 %1，其余传感器也已足够。</translation>
    </message>
</context>
<context>
    <name>sensors.bounds</name>
    <message>
        <source>The answer lies between %1 and %2</source>
        <translation>结果介于 %1 与 %2 之间</translation>
    </message>
</context>
<context>
    <name>sensors.listing</name>
    <message numerus="yes">
        <source>%n minimal set(s) found so far</source>
        <translation>
            <numerusform>目前已找到 %n 个极小集</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sensors.rate</name>
    <message>
        <source>The rate of the sensor “%1” is out of range.</source>
        <translation>传感器“%1”的代价率超出范围。</translation>
    </message>
</context>
<context>
    <name>sensors.sites</name>
    <message>
        <source>Sites are sensor sets already, so no sensors or masks can be sought for them.</source>
        <translation>站点本身就是传感器集合，因此不能为其寻找传感器或掩码。</translation>
    </message>
</context>
<context>
    <name>side-effect</name>
    <message>
        <source>“%1” sets a variable or a clock, which only an update may do. To compare, write ==.</source>
        <translation>“%1”给变量或时钟赋值，而这只能在更新中进行。如需比较，请写 ==。</translation>
    </message>
</context>
<context>
    <name>specification-empty</name>
    <message>
        <source>The specification has none of the plant&apos;s events.</source>
        <translation>该规约不含系统的任何事件。</translation>
    </message>
</context>
<context>
    <name>specification-event</name>
    <message>
        <source>The plant has no event “%1”, so this edge is never taken.</source>
        <translation>系统没有事件“%1”，因此这条边永远不会被执行。</translation>
    </message>
</context>
<context>
    <name>specification-initial</name>
    <message>
        <source>A specification needs exactly one initial location.</source>
        <translation>规约必须恰好有一个初始位置。</translation>
    </message>
</context>
<context>
    <name>specification-large</name>
    <message>
        <source>The specification has more than %1 states.</source>
        <translation>该规约的状态多于 %1 个。</translation>
    </message>
</context>
<context>
    <name>specification-one-automaton</name>
    <message>
        <source>A specification is one automaton, with at least one location.</source>
        <translation>规约是一个自动机，且至少有一个位置。</translation>
    </message>
</context>
<context>
    <name>specification-overlap</name>
    <message>
        <source>The specification is not deterministic: from “%1” it can follow “%2” in two ways.</source>
        <translation>该规约不是确定性的：从“%1”出发可以用两种方式跟随“%2”。</translation>
    </message>
</context>
<context>
    <name>specification-silent</name>
    <message>
        <source>A specification&apos;s edge needs an event of the plant.</source>
        <translation>规约的边必须带有系统的一个事件。</translation>
    </message>
</context>
<context>
    <name>specification-urgent</name>
    <message>
        <source>A specification cannot hurry the plant, so its locations cannot be urgent or committed.</source>
        <translation>规约不能催促系统，因此其位置不能是紧急位置或提交位置。</translation>
    </message>
</context>
<context>
    <name>stage-check</name>
    <message>
        <source>Looking for runs that hide the fault %1</source>
        <translation>正在寻找掩盖故障 %1 的运行</translation>
    </message>
</context>
<context>
    <name>stage-estimator</name>
    <message>
        <source>Building the estimator</source>
        <translation>正在构造估计器</translation>
    </message>
</context>
<context>
    <name>stage-every-sensor</name>
    <message>
        <source>Checking the plant with every sensor</source>
        <translation>正在用全部传感器检验系统</translation>
    </message>
</context>
<context>
    <name>stage-game</name>
    <message>
        <source>Solving the game</source>
        <translation>正在求解博弈</translation>
    </message>
</context>
<context>
    <name>stage-margin</name>
    <message>
        <source>Trying the latency %1</source>
        <translation>正在尝试时延 %1</translation>
    </message>
</context>
<context>
    <name>stage-observer</name>
    <message>
        <source>Simplifying the observer</source>
        <translation>正在化简观测器</translation>
    </message>
</context>
<context>
    <name>stage-permissive</name>
    <message>
        <source>Exploring every safe choice</source>
        <translation>正在探索所有安全选择</translation>
    </message>
</context>
<context>
    <name>stage-predict</name>
    <message>
        <source>Looking for healthy runs that look like one before the fault %1</source>
        <translation>正在寻找与故障 %1 发生前的运行相似的健康运行</translation>
    </message>
</context>
<context>
    <name>stopped-after</name>
    <message>
        <source>The search had stored %1 states.</source>
        <translation>搜索已存储 %1 个状态。</translation>
    </message>
</context>
<context>
    <name>strategy-alarm</name>
    <message>
        <source>In location %1 the alarm for %2 can be false or late.</source>
        <translation>在位置 %1，%2 的报警可能是误报或过迟。</translation>
    </message>
</context>
<context>
    <name>strategy-move</name>
    <message>
        <source>In location %1, going to %3 on event %2 is not a safe choice.</source>
        <translation>在位置 %1，发生事件 %2 时转到 %3 不是安全选择。</translation>
    </message>
</context>
<context>
    <name>strategy-resource</name>
    <message>
        <source>The observer needs more clocks, greater constants or a finer granularity than the resource allows.</source>
        <translation>观测器所需的时钟数、常量或粒度超出了资源允许的范围。</translation>
    </message>
</context>
<context>
    <name>strategy-sensors</name>
    <message>
        <source>The sensors of location %1 do not meet the bound, or are not all on as a static observer&apos;s must be.</source>
        <translation>位置 %1 的传感器不满足数量上限，或未按静态观测器的要求全部开启。</translation>
    </message>
</context>
<context>
    <name>strategy-start</name>
    <message>
        <source>It is not safe to start with the sensors of location %1.</source>
        <translation>以位置 %1 的传感器开始是不安全的。</translation>
    </message>
</context>
<context>
    <name>synthesis-negative</name>
    <message>
        <source>The delay, the resource and the sensor bound cannot be negative, and the granularity is at least 1.</source>
        <translation>延迟、资源和传感器数上限不能为负，且粒度至少为 1。</translation>
    </message>
</context>
<context>
    <name>synthesis-too-large</name>
    <message>
        <source>The constant %1 is too large for granularity %2: their product may be at most %3.</source>
        <translation>常量 %1 对于粒度 %2 过大：两者之积至多为 %3。</translation>
    </message>
</context>
<context>
    <name>tck.attribute</name>
    <message>
        <source>The attribute “%1” is not known here and was skipped.</source>
        <translation>此处无法识别属性“%1”，已跳过。</translation>
    </message>
</context>
<context>
    <name>tck.fault-type</name>
    <message>
        <source>A TChecker file cannot hold an alarm for a fault type named “%1”.</source>
        <translation>TChecker 文件无法保存名为“%1”的故障类型的报警。</translation>
    </message>
</context>
<context>
    <name>tck.kind</name>
    <message>
        <source>“%1” is no declaration. A line begins with one of %2.</source>
        <translation>“%1”不是声明。每行须以下列之一开头：%2。</translation>
    </message>
</context>
<context>
    <name>tck.observer</name>
    <message>
        <source>An observer&apos;s file must have exactly one process, but this one has %1.</source>
        <translation>观测器文件必须恰有一个进程，但此文件有 %1 个。</translation>
    </message>
</context>
<context>
    <name>tck.observer-plain</name>
    <message>
        <source>An observer&apos;s file holds only clocks, whole numbers and bounds such as y &lt;= 3, and so not “%1”.</source>
        <translation>观测器文件只能包含时钟、整数和 y &lt;= 3 这样的约束，不能包含“%1”。</translation>
    </message>
</context>
<context>
    <name>tck.shape</name>
    <message>
        <source>This declaration must have the form %1.</source>
        <translation>此声明的形式必须为 %1。</translation>
    </message>
</context>
<context>
    <name>tck.sync-twice</name>
    <message>
        <source>“%1” takes part twice in one synchronisation.</source>
        <translation>“%1”在同一个同步中出现了两次。</translation>
    </message>
</context>
<context>
    <name>tck.variables</name>
    <message>
        <source>The model has more than the limit of %1 variables.</source>
        <translation>模型的变量数超过 %1 个的限制。</translation>
    </message>
</context>
<context>
    <name>test-in-update</name>
    <message>
        <source>“%1” tests a clock, which an update cannot do. To set it, write =.</source>
        <translation>“%1”对时钟作判断，而更新中不能这样做。如需赋值，请写 =。</translation>
    </message>
</context>
<context>
    <name>time-limit</name>
    <message>
        <source>The time limit was reached.</source>
        <translation>已达到时间限制。</translation>
    </message>
</context>
<context>
    <name>timelock</name>
    <message>
        <source>After the fault %1 time cannot pass for ever (a timelock), so it may count as detected only because no run goes on.</source>
        <translation>故障 %1 发生后时间无法无限流逝（时间锁），因此它可能只是因为没有运行能继续下去才被算作已检测。</translation>
    </message>
</context>
<context>
    <name>times-too-great</name>
    <message>
        <source>The times in this model are too great to compute with.</source>
        <translation>此模型中的时间值过大，无法计算。</translation>
    </message>
</context>
<context>
    <name>too-many-observer-clocks</name>
    <message>
        <source>A game with more than %1 observer clocks is out of reach.</source>
        <translation>无法求解观测器时钟超过 %1 个的博弈。</translation>
    </message>
</context>
<context>
    <name>twin.initial</name>
    <message>
        <source>The twin cannot be written for an automaton with both committed and other initial locations.</source>
        <translation>自动机同时含有坚定和非坚定的初始位置时，无法写出孪生系统。</translation>
    </message>
</context>
<context>
    <name>twin.observer</name>
    <message>
        <source>The twin can be written for a sensor set or a mask, but not for an observer.</source>
        <translation>可以为传感器集或掩码写出孪生系统，但不能为观测器写出。</translation>
    </message>
</context>
<context>
    <name>twin.size</name>
    <message>
        <source>The twin would have more than %1 synchronisations.</source>
        <translation>孪生系统的同步将超过 %1 个。</translation>
    </message>
</context>
<context>
    <name>twin.type</name>
    <message>
        <source>A twin is about one fault type. Choose one of %1.</source>
        <translation>孪生系统只针对一种故障类型。请从 %1 中选择一种。</translation>
    </message>
</context>
<context>
    <name>unbound-parameter</name>
    <message>
        <source>The parameter “%1” needs an argument in the system definition, or a range such as int[0,3].</source>
        <translation>参数“%1”需要在系统定义中给出实参，或具有 int[0,3] 这样的范围。</translation>
    </message>
</context>
<context>
    <name>under-failing</name>
    <message numerus="yes">
        <source>Up to %1 sensor(s) may miss events.</source>
        <translation>
            <numerusform>最多 %1 个传感器可能漏掉事件。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>under-faults</name>
    <message numerus="yes">
        <source>A run has at most %1 fault(s).</source>
        <translation>
            <numerusform>每次运行最多有 %1 次故障。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>under-indicators</name>
    <message>
        <source>The delay counts from an indicator: %1.</source>
        <translation>延迟从指示事件开始计时：%1。</translation>
    </message>
</context>
<context>
    <name>under-latency</name>
    <message>
        <source>Latency: events reach the log up to %1 late.</source>
        <translation>时延：事件最多晚 %1 写入日志。</translation>
    </message>
</context>
<context>
    <name>under-sites</name>
    <message>
        <source>Sites that do not talk to each other: %1.</source>
        <translation>互不通信的站点：%1。</translation>
    </message>
</context>
<context>
    <name>under-specification</name>
    <message>
        <source>A step that the specification %1 cannot follow is a fault.</source>
        <translation>规约 %1 无法跟随的一步即为故障。</translation>
    </message>
</context>
<context>
    <name>unexpected-text</name>
    <message>
        <source>“%1” was not expected here.</source>
        <translation>此处不应出现“%1”。</translation>
    </message>
</context>
<context>
    <name>unfinished</name>
    <message>
        <source>Something is missing after “%1”.</source>
        <translation>“%1”之后缺少内容。</translation>
    </message>
</context>
<context>
    <name>unknown-automaton</name>
    <message>
        <source>There is no automaton “%1”.</source>
        <translation>不存在自动机“%1”。</translation>
    </message>
</context>
<context>
    <name>unknown-event</name>
    <message>
        <source>There is no event “%1”.</source>
        <translation>不存在事件“%1”。</translation>
    </message>
</context>
<context>
    <name>unknown-fault-type</name>
    <message>
        <source>There is no fault type “%1”.</source>
        <translation>不存在故障类型“%1”。</translation>
    </message>
</context>
<context>
    <name>unknown-field</name>
    <message>
        <source>There is no field “%1” here.</source>
        <translation>此处不存在字段“%1”。</translation>
    </message>
</context>
<context>
    <name>unknown-function</name>
    <message>
        <source>“%1” is not a function declared before this point. Functions cannot be recursive.</source>
        <translation>“%1”不是此前已声明的函数。函数不能递归。</translation>
    </message>
</context>
<context>
    <name>unknown-location</name>
    <message>
        <source>There is no location “%1”. Write it as AUTOMATON.LOCATION.</source>
        <translation>不存在位置“%1”。请写成“自动机.位置”的形式。</translation>
    </message>
</context>
<context>
    <name>unknown-name</name>
    <message>
        <source>“%1” is not declared.</source>
        <translation>“%1”未声明。</translation>
    </message>
</context>
<context>
    <name>unknown-observer</name>
    <message>
        <source>There is no observer “%1”.</source>
        <translation>不存在观测器“%1”。</translation>
    </message>
</context>
<context>
    <name>unknown-specification</name>
    <message>
        <source>There is no specification “%1”.</source>
        <translation>没有规约“%1”。</translation>
    </message>
</context>
<context>
    <name>unknown-type</name>
    <message>
        <source>“%1” is not a type.</source>
        <translation>“%1”不是类型。</translation>
    </message>
</context>
<context>
    <name>unsupported-clock-copy</name>
    <message>
        <source>Setting a clock from a clock (“%1”) is not supported. Set it to an integer.</source>
        <translation>不支持用时钟给时钟赋值（“%1”）。请将其赋为整数。</translation>
    </message>
</context>
<context>
    <name>unsupported-clock-difference</name>
    <message>
        <source>Only the plant&apos;s automata can test a difference of clocks (“%1”).</source>
        <translation>只有系统的自动机才能测试时钟差（“%1”）。</translation>
    </message>
</context>
<context>
    <name>unsupported-double</name>
    <message>
        <source>Real numbers (“%1”) are not supported. Scale the model so that integers will do.</source>
        <translation>不支持实数（“%1”）。请按比例缩放模型，使其只需整数。</translation>
    </message>
</context>
<context>
    <name>unsupported-dynamic</name>
    <message>
        <source>Dynamic templates are not supported.</source>
        <translation>不支持动态模板。</translation>
    </message>
</context>
<context>
    <name>unsupported-hook</name>
    <message>
        <source>“%1” is not supported.</source>
        <translation>不支持“%1”。</translation>
    </message>
</context>
<context>
    <name>unsupported-hybrid</name>
    <message>
        <source>Hybrid clocks can be set, but nothing may depend on one (“%1”).</source>
        <translation>混成时钟可以赋值，但任何内容都不能依赖于它（“%1”）。</translation>
    </message>
</context>
<context>
    <name>unsupported-non-convex</name>
    <message>
        <source>“%1” has alternatives between clock bounds, which only a guard can have.</source>
        <translation>“%1”含有时钟约束的析取，而这只能出现在守卫中。</translation>
    </message>
</context>
<context>
    <name>unsupported-priority</name>
    <message>
        <source>Priorities are not supported.</source>
        <translation>不支持优先级。</translation>
    </message>
</context>
<context>
    <name>unsupported-stopwatch</name>
    <message>
        <source>Stopwatches and other clock rates are not supported.</source>
        <translation>不支持秒表及其他时钟速率。</translation>
    </message>
</context>
<context>
    <name>unsupported-string</name>
    <message>
        <source>Strings and external functions are not supported.</source>
        <translation>不支持字符串和外部函数。</translation>
    </message>
</context>
<context>
    <name>urgent-clock-guard</name>
    <message>
        <source>An edge on the urgent channel “%1” cannot test a clock.</source>
        <translation>紧急通道“%1”上的边不能含有时钟约束。</translation>
    </message>
</context>
<context>
    <name>vector-event</name>
    <message>
        <source>A synchronisation vector names “%1”, so that event must be independent.</source>
        <translation>同步向量中含有“%1”，因此该事件必须是独立事件。</translation>
    </message>
</context>
<context>
    <name>vector-repeats</name>
    <message>
        <source>A synchronisation vector names “%1” twice.</source>
        <translation>同步向量中“%1”出现了两次。</translation>
    </message>
</context>
<context>
    <name>witness-shortened</name>
    <message>
        <source>A pair that lasts more than %1 is too long to list. Its loop is shown twice.</source>
        <translation>持续时间超过 %1 的混淆对过长，无法列出。仅显示其循环的两轮。</translation>
    </message>
</context>
<context>
    <name>wrong-return</name>
    <message>
        <source>A return has a value if, and only if, its function is not void.</source>
        <translation>当且仅当函数不是 void 时，return 才带有值。</translation>
    </message>
</context>
<context>
    <name>wrong-type</name>
    <message>
        <source>“%1” is not of the type that is needed here.</source>
        <translation>“%1”不是此处所需的类型。</translation>
    </message>
</context>
<context>
    <name>xml.entities</name>
    <message>
        <source>Files that define XML entities are not read.</source>
        <translation>不读取定义了 XML 实体的文件。</translation>
    </message>
</context>
<context>
    <name>xml.initial</name>
    <message>
        <source>UPPAAL allows one initial location, and “%1” has several.</source>
        <translation>UPPAAL 只允许一个初始位置，而“%1”有多个。</translation>
    </message>
</context>
<context>
    <name>xml.malformed</name>
    <message>
        <source>The XML is not well formed here.</source>
        <translation>此处的 XML 格式不正确。</translation>
    </message>
</context>
<context>
    <name>xml.rule</name>
    <message>
        <source>UPPAAL&apos;s rules for names and types do not allow “%1” here.</source>
        <translation>UPPAAL 的名称和类型规则不允许在此处使用“%1”。</translation>
    </message>
</context>
<context>
    <name>xml.vector</name>
    <message>
        <source>UPPAAL&apos;s channels cannot express how automata synchronise on “%1”. Save as .tck instead.</source>
        <translation>UPPAAL 的通道无法表达各自动机在“%1”上的同步方式。请改存为 .tck。</translation>
    </message>
</context>
<context>
    <name>xml.watched</name>
    <message>
        <source>For UPPAAL this model must be expanded, which the urgent channel, conditional invariant or variable rate of “%1” does not allow.</source>
        <translation>写为 UPPAAL 格式时必须展开此模型，但“%1”的紧急通道、条件不变式或可变代价率不允许这样做。</translation>
    </message>
</context>
</TS>
