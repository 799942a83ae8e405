<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>answer-clocks</name>
    <message numerus="yes">
        <source>%1 clock(s)</source>
        <translation>
            <numerusform>%1 clock</numerusform>
            <numerusform>%1 clocks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-edges</name>
    <message numerus="yes">
        <source>%1 edge(s)</source>
        <translation>
            <numerusform>%1 edge</numerusform>
            <numerusform>%1 edges</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-locations</name>
    <message numerus="yes">
        <source>%1 location(s)</source>
        <translation>
            <numerusform>%1 location</numerusform>
            <numerusform>%1 locations</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-rounds</name>
    <message numerus="yes">
        <source>%1 round node(s)</source>
        <translation>
            <numerusform>%1 round node</numerusform>
            <numerusform>%1 round nodes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sensors</name>
    <message numerus="yes">
        <source>%1 sensor(s)</source>
        <translation>
            <numerusform>%1 sensor</numerusform>
            <numerusform>%1 sensors</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sets</name>
    <message numerus="yes">
        <source>%1 minimal set(s)</source>
        <translation>
            <numerusform>%1 minimal set</numerusform>
            <numerusform>%1 minimal sets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-sets-so-far</name>
    <message numerus="yes">
        <source>%1 minimal set(s) so far</source>
        <translation>
            <numerusform>%1 minimal set so far</numerusform>
            <numerusform>%1 minimal sets so far</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-squares</name>
    <message numerus="yes">
        <source>%1 square node(s)</source>
        <translation>
            <numerusform>%1 square node</numerusform>
            <numerusform>%1 square nodes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-steps</name>
    <message numerus="yes">
        <source>%1 step(s)</source>
        <translation>
            <numerusform>%1 step</numerusform>
            <numerusform>%1 steps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>answer-time-units</name>
    <message numerus="yes">
        <source>%1 time unit(s)</source>
        <translation>
            <numerusform>%1 time unit</numerusform>
            <numerusform>%1 time units</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>faultscope::ui::Canvas</name>
    <message numerus="yes">
        <source>%n item(s) selected</source>
        <translation>
            <numerusform>%n item selected</numerusform>
            <numerusform>%n items selected</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>no-observer-bound</name>
    <message numerus="yes">
        <source>The plant is diagnosable, but not with this resource and at most %n sensor(s) at a time.</source>
        <translation>
            <numerusform>The plant is diagnosable, but not with this resource and at most %n sensor at a time.</numerusform>
            <numerusform>The plant is diagnosable, but not with this resource and at most %n sensors at a time.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sensors.listing</name>
    <message numerus="yes">
        <source>%n minimal set(s) found so far</source>
        <translation>
            <numerusform>%n minimal set found so far</numerusform>
            <numerusform>%n minimal sets found so far</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>under-failing</name>
    <message numerus="yes">
        <source>Up to %1 sensor(s) may miss events.</source>
        <translation>
            <numerusform>Up to %1 sensor may miss events.</numerusform>
            <numerusform>Up to %1 sensors may miss events.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>under-faults</name>
    <message numerus="yes">
        <source>A run has at most %1 fault(s).</source>
        <translation>
            <numerusform>A run has at most %1 fault.</numerusform>
            <numerusform>A run has at most %1 faults.</numerusform>
        </translation>
    </message>
</context>
</TS>
