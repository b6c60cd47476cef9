import { expect, it } from 'vitest'
import { isInstalled, oracle } from '../support/oracles.ts'
import { orgFigure } from '../support/samples.ts'
import { site } from '../support/site.ts'

it.skipIf(!isInstalled('sphinx-build'))('Sphinx and Recto link to each other through their inventories', async () => {
  const { recto, dir, page } = site({
    'in/jars.org': orgFigure('fig:Jar', 'A jar'),
    'one.json': '{"inventory": true}',
    'py/conf.py': `extensions = ['sphinx.ext.intersphinx']\nintersphinx_mapping = {'pots': ('https://example.org/', '../out/objects.inv')}`,
    'py/index.rst': 'Kiln\n====\n\n.. py:module:: kiln.fire\n\nSee :ref:`pots:fig:Jar`.\n',
    'a.org': '[[xref:py#kiln.fire]]',
    'two.json': '{"inventories": {"py": {"url": "/py/", "file": "built/objects.inv"}}}',
  })
  await recto('convert in --out out --config one.json')
  expect(oracle(dir, 'sphinx-build', '-qW', 'py', 'built')).toMatchObject({
    status: 0,
    stderr: '',
  })
  expect(page('built/index.html').texts('a[href="https://example.org/jars.html#fig:Jar"]')).toEqual(['Figure 1: A jar'])
  expect((await recto('convert a.org --config two.json')).values('a', 'href')).toEqual([
    '/py/index.html#module-kiln.fire',
  ])
})
