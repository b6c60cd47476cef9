import sharp from 'sharp'

/** The same page in each format. Its grammars are small, as Expressive Code gives up on a line that is slow to start. */
export const MARKDOWN = `---
title: Firing
---
Stack the **kiln** with \`care\`, and read [the notes](https://example.org/).

## Loading

- Bowls
- Jars
  - Small
  - Large

\`\`\`lua title="kiln.lua"
-- Fire slowly
local cone = heat(6, "slow")
\`\`\`

\`\`\`sh
echo "hot" | tee log
\`\`\`

:::note
Wear \`gloves\`.
:::

:::caution
It is hot.
:::

### Shelves

| Shelf | Load |
|---|---|
| Top | Bowls |
| Bottom | Jars |

![A kiln](./kiln.png)

## Cooling

1. Wait
2. Open

> Patience pays.

The end.[^1]

[^1]: For now.
`

export const ORG = `#+title: Firing
Stack the *kiln* with ~care~, and read [[https://example.org/][the notes]].

* Loading
- Bowls
- Jars
  - Small
  - Large

#+begin_src lua :tangle kiln.lua
-- Fire slowly
local cone = heat(6, "slow")
#+end_src

#+begin_src sh
echo "hot" | tee log
#+end_src

#+begin_note
Wear ~gloves~.
#+end_note

#+begin_caution
It is hot.
#+end_caution

** Shelves
| Shelf  | Load  |
|--------+-------|
| Top    | Bowls |
| Bottom | Jars  |

#+attr_html: :alt A kiln
[[./kiln.png]]

* Cooling
1. Wait
2. Open

#+begin_quote
Patience pays.
#+end_quote

The end.[fn:: For now.]
`

const items = (...texts) => texts.map((text) => `<listitem><para>${text}</para></listitem>`).join('')
const row = (...cells) => `<row>${cells.map((cell) => `<entry>${cell}</entry>`).join('')}</row>`

export const DOCBOOK = `<article><title>Firing</title>
<para>Stack the <emphasis role="strong">kiln</emphasis> with <code>care</code>, and read <ulink url="https://example.org/">the notes</ulink>.</para>
<section><title>Loading</title>
<itemizedlist>${items('Bowls')}<listitem><para>Jars</para><itemizedlist>${items('Small', 'Large')}</itemizedlist></listitem></itemizedlist>
<example label=""><title>kiln.lua</title><programlisting language="lua">-- Fire slowly
local cone = heat(6, "slow")</programlisting></example>
<screen language="sh">echo "hot" | tee log</screen>
<note><para>Wear <code>gloves</code>.</para></note>
<caution><para>It is hot.</para></caution>
<section><title>Shelves</title>
<informaltable><tgroup cols="2"><thead>${row('Shelf', 'Load')}</thead><tbody>${row('Top', 'Bowls')}${row('Bottom', 'Jars')}</tbody></tgroup></informaltable>
<mediaobject><imageobject><imagedata fileref="kiln.png"/></imageobject><textobject><phrase>A kiln</phrase></textobject></mediaobject>
</section></section>
<section><title>Cooling</title>
<orderedlist>${items('Wait', 'Open')}</orderedlist>
<blockquote><para>Patience pays.</para></blockquote>
<para>The end.<footnote><para>For now.</para></footnote></para>
</section></article>`

/** What Markdown has no way to say. */
export const MARKED = `<article><title>Marked</title>
<screen id="session" language="sh"><prompt>$</prompt> fire --cone <replaceable>number</replaceable> <co id="cone"/>
<prompt>$</prompt> <userinput>cool \\
\t--slowly</userinput>

echo "done" # at last</screen>
<calloutlist><callout arearefs="cone"><para>From 1 to 10.</para></callout></calloutlist>
<example id="lst"><title>The <emphasis>whole</emphasis> "plan"</title><programlisting language="python" linenumbering="numbered">def fire():
    return 6</programlisting></example>
<screen># /etc/init.d/kiln
started</screen>
<important id="mind"><title>Mind <xref linkend="lst"/></title><para>Really.</para></important>
<tip><para>A tip.</para></tip><warning><para>A warning.</para></warning><danger><para>A danger.</para></danger>
<figure id="fig:kiln"><title>A kiln</title><graphic fileref="kiln.png"/></figure>
<table><title>Cones</title><tgroup cols="2"><thead>${row('Cone', 'Heat')}</thead><tbody><row><entry>6</entry><entry align="right">1222</entry></row></tbody></tgroup></table>
<literallayout>Clay and fire,
  ash and air.</literallayout>
<para>Press <keycap>Esc</keycap>.<footnote><para>Twice.</para></footnote></para>
</article>`

export const KILN = await sharp({ create: { width: 480, height: 120, channels: 3, background: '#b5651d' } })
  .png()
  .toBuffer()
