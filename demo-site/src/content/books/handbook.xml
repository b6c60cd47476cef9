<?xml version="1.0" encoding="UTF-8"?>
<book xmlns="http://docbook.org/ns/docbook" xmlns:xi="http://www.w3.org/2001/XInclude" version="5.2" xml:id="handbook">
  <info>
    <title>The Sundial Handbook</title>
    <subtitle>From a latitude to a working dial</subtitle>
    <abstract>
      <para>How the three common dials work, and how to lay out and set up a horizontal one. It is written for
        the northern hemisphere.</para>
    </abstract>
  </info>
  <xi:include href="chapters/dials.xml"/>
  <xi:include href="chapters/making.xml"/>
  <xi:include href="chapters/glossary.xml"/>
  <index xml:id="terms"/>
</book>
