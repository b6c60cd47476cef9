<?xml version="1.0" encoding="UTF-8"?>
<glossary xmlns="http://docbook.org/ns/docbook" version="5.2" xml:id="glossary">
  <glossentry xml:id="gnomon">
    <glossterm>Gnomon</glossterm>
    <glossdef><para>The part of a dial that casts the shadow.</para><glossseealso otherterm="style"/></glossdef>
  </glossentry>
  <glossentry xml:id="style">
    <glossterm>Style</glossterm>
    <glossdef><para>The edge of the gnomon whose shadow shows the hour. See <xref linkend="fig:gnomon"/>.</para></glossdef>
  </glossentry>
</glossary>
