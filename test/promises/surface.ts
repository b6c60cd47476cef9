import fs from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

/**
 * The names that each entry point of a built package offers, as a user's compiler sees them: `name` for a value,
 * `type Name` for a type, and `type Name.field` for each field that the package gives a type.
 */
export function surfaceOf(root: string): Record<string, string[]> {
  const { exports } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))
  const declarations = Object.entries(exports)
    .filter(([, file]) => file.endsWith('.js'))
    .map(([entry, file]) => [entry, path.join(root, file.replace(/\.js$/, '.d.ts'))])
  const program = ts.createProgram(
    declarations.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] },
  )
  const checker = program.getTypeChecker()
  const isOurs = (symbol) => symbol.declarations?.[0].getSourceFile().fileName.startsWith(path.join(root, 'dist'))
  const namesOf = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    if (symbol.flags & ts.SymbolFlags.Value) return [exported.name]
    const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs)
    return [`type ${exported.name}`, ...fields.map((field) => `type ${exported.name}.${field.name}`)]
  }
  const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
  return Object.fromEntries(declarations.map(([entry, file]) => [entry, exportsOf(file).flatMap(namesOf).sort()]))
}
