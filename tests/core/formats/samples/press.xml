<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'flat-1_2.dtd'>
<nta>
	<declaration>// Une presse dont la vanne peut se gripper, réglée à froid.
const int N = 2;
typedef int[0,N-1] id_t;
chan start[id_t];
broadcast chan done, stick;</declaration>
	<template>
		<name x="5" y="5">Press</name>
		<parameter>const id_t id</parameter>
		<declaration>clock x;</declaration>
		<location id="id0" x="0" y="0">
			<name x="-10" y="-34">idle</name>
			<label kind="exponentialrate" x="0" y="20">2</label>
		</location>
		<location id="id1" x="120" y="0">
			<name x="110" y="-34">moving</name>
			<label kind="invariant" x="110" y="16">x &lt;= 4</label>
			<label kind="comments">La vanne est ouverte.</label>
		</location>
		<location id="id2" x="240" y="0">
			<name x="230" y="-34">stuck</name>
		</location>
		<init ref="id0"/>
		<transition>
			<source ref="id0"/>
			<target ref="id1"/>
			<label kind="synchronisation" x="30" y="-20">start[id]?</label>
			<label kind="assignment" x="30" y="4">x := 0</label>
		</transition>
		<transition>
			<source ref="id1"/>
			<target ref="id0"/>
			<label kind="guard" x="40" y="64"><![CDATA[x >= 2]]> &amp;&amp; id &lt; N</label>
			<label kind="synchronisation" x="40" y="80">done!</label>
			<nail x="60" y="60"/>
		</transition>
		<transition>
			<source ref="id1"/>
			<target ref="id2"/>
			<label kind="synchronisation" x="160" y="-20">stick!</label>
		</transition>
	</template>
	<template>
		<name>Operator</name>
		<location id="id3" x="0" y="0"/>
		<init ref="id3"/>
		<transition>
			<source ref="id3"/>
			<target ref="id3"/>
			<label kind="select" x="40" y="-30">i : id_t</label>
			<label kind="synchronisation" x="40" y="-14">start[i]!</label>
			<nail x="30" y="-30"/>
			<nail x="30" y="30"/>
		</transition>
	</template>
	<system>system Press, Operator;</system>
	<queries>
		<query>
			<formula>A[] not deadlock</formula>
			<comment/>
		</query>
	</queries>
</nta>
