<?xml version="1.0" encoding="UTF-8"?>
<chapter xmlns="http://docbook.org/ns/docbook" version="5.2" xml:id="making">
  <title>Making One</title>
  <para>This chapter builds the dial of <xref linkend="fig:horizontal"/>. You need:</para>
  <itemizedlist role="checklist" spacing="compact">
    <listitem><para>a flat plate, and stiff card or brass for the gnomon</para></listitem>
    <listitem><para>a protractor and a spirit level</para></listitem>
  </itemizedlist>

  <section xml:id="hour-lines">
    <title>The hour lines</title>
    <para>A line for <replaceable>t</replaceable> hours from noon makes this angle with the noon
      line:<indexterm><primary>hour line</primary></indexterm></para>
    <equation xml:id="eq:hour-angle">
      <mathphrase role="tex">\theta = \arctan\bigl(\sin\varphi \, \tan(15^\circ t)\bigr)</mathphrase>
    </equation>

    <example xml:id="ex:angles">
      <title>Printing the angles</title>
      <programlisting language="python">from math import atan, degrees, radians, sin, tan

latitude = radians(<replaceable>52</replaceable>) <co xml:id="co-latitude"/>
for hours in range(1, 4):
    angle = atan(sin(latitude) * tan(radians(15 * hours)))
    print(hours, round(degrees(angle), 1)) <co xml:id="co-print"/></programlisting>
      <calloutlist>
        <callout arearefs="co-latitude"><para>Your own latitude goes here.</para></callout>
        <callout arearefs="co-print"><para>Morning and afternoon mirror each other.</para></callout>
      </calloutlist>
    </example>

    <para>Paste <xref linkend="ex:angles" xrefstyle="select: label"/> into <command>python3</command> and press
      <phrase role="key">Enter</phrase>. You should get <xref linkend="tbl:north" xrefstyle="select: label"/>.</para>

    <formalgroup xml:id="tbl:angles">
      <title>Angles from the noon line</title>
      <table xml:id="tbl:south">
        <title>At 25° north</title>
        <tgroup cols="2">
          <colspec/><colspec align="right"/>
          <thead><row><entry>Hours from noon</entry><entry>Angle</entry></row></thead>
          <tbody>
            <row><entry>1</entry><entry>6.5°</entry></row>
            <row><entry>2</entry><entry>13.7°</entry></row>
            <row><entry>3</entry><entry>22.9°</entry></row>
          </tbody>
        </tgroup>
      </table>
      <table xml:id="tbl:north">
        <title>At 52° north</title>
        <tgroup cols="2">
          <colspec/><colspec align="right"/>
          <thead><row><entry>Hours from noon</entry><entry>Angle</entry></row></thead>
          <tbody>
            <row><entry>1</entry><entry>11.9°</entry></row>
            <row><entry>2</entry><entry>24.5°</entry></row>
            <row><entry>3</entry><entry>38.2°</entry></row>
          </tbody>
        </tgroup>
      </table>
    </formalgroup>
  </section>

  <section xml:id="setting-up">
    <title>Setting it up</title>
    <procedure xml:id="proc:setup">
      <title>Setting up a horizontal dial</title>
      <step><para>Cut the gnomon by <xref linkend="rule:latitude" xrefstyle="select: label"/>, and fix it on the
        noon line.</para></step>
      <step xml:id="step:level"><para>Level the plate in both
        directions.<indexterm><primary>dial</primary><secondary>levelling</secondary></indexterm></para></step>
      <step><para>Turn the noon line to true north, as <olink targetdoc="noon"/> describes. Then repeat
        <xref linkend="step:level"/>.</para></step>
    </procedure>
    <para>It is the custom to give a dial a motto:</para>
    <para role="motto">I keep no hours but the bright ones.</para>
  </section>
</chapter>
