<?xml version="1.0" encoding="UTF-8"?>
<chapter xmlns="http://docbook.org/ns/docbook" version="5.2" xml:id="dials">
  <title>How a Dial Works</title>
  <para role="lead">The sun seems to circle the earth’s axis once a day. An edge that is parallel to that axis
    casts a shadow that turns with it.</para>

  <formalgroup xml:id="fig:kinds">
    <title>Three kinds of dial</title>
    <figure xml:id="fig:horizontal">
      <title>Horizontal</title>
      <mediaobject><imageobject><imagedata fileref="horizontal.svg"/></imageobject></mediaobject>
    </figure>
    <figure xml:id="fig:vertical">
      <title>Vertical, on a wall that faces south</title>
      <mediaobject><imageobject><imagedata fileref="vertical.svg"/></imageobject></mediaobject>
    </figure>
    <figure xml:id="fig:equatorial">
      <title>Equatorial</title>
      <mediaobject><imageobject><imagedata fileref="equatorial.svg"/></imageobject></mediaobject>
    </figure>
  </formalgroup>

  <para>The dials in <xref linkend="fig:kinds" xrefstyle="select: label"/> differ only in the surface that catches
    the shadow.<indexterm><primary>dial</primary><secondary>kinds of</secondary></indexterm> On
    <xref linkend="fig:equatorial"/>, the hours are evenly spaced.<footnote><para>They are 15° apart: a full turn in
    24 hours.</para></footnote> The first page of this site draws uneven ones, in
    <xref linkend="fig:latitudes" xrefstyle="select: label"/>.</para>

  <section xml:id="the-gnomon">
    <title>The gnomon</title>
    <para>The <glossterm linkend="gnomon">gnomon</glossterm><indexterm><primary>gnomon</primary></indexterm> casts
      the shadow, and its sloping edge, the <glossterm linkend="style">style</glossterm>, tells the time.</para>
    <figure xml:id="fig:gnomon">
      <title>The style points at the pole</title>
      <mediaobject>
        <imageobject><imagedata fileref="gnomon.svg"/></imageobject>
        <textobject><phrase>A triangle on a level plate. Its edge rises northwards at the angle φ.</phrase></textobject>
      </mediaobject>
    </figure>
    <sidebar role="rule" xml:id="rule:latitude">
      <title>Latitude</title>
      <para>The angle between the style and level ground is your
        latitude.<indexterm><primary>latitude</primary></indexterm></para>
    </sidebar>
    <warning>
      <para>Never sight the sun along the style. Watch the shadow.</para>
    </warning>
  </section>
</chapter>
