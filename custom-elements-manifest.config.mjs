import { basename } from 'node:path';

// The analyzer takes any assignment in a constructor for a field. Real ones have a type.
const isPublic = ({ privacy = 'public', name, kind, type, static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#') && (kind === 'method' || type);

/** Lists each `define('tag', Class)` of an entry point as a definition. */
function definitions() {
  return {
    name: 'definitions',
    analyzePhase({ ts, node, moduleDoc }) {
      if (!ts.isCallExpression(node) || node.expression.getText() !== 'define') return;
      const [tag, element] = node.arguments;
      const entry = basename(moduleDoc.path, '.ts');
      const folder = entry === 'index' ? 'board' : entry;
      moduleDoc.exports.push({
        kind: 'custom-element-definition',
        name: tag.text,
        declaration: { name: element.getText(), module: `src/${folder}/${tag.text}.ts` },
      });
    },
  };
}

/** Keeps the tags and their public members, under the paths they have in the package. */
function publicSurface() {
  return {
    name: 'public-surface',
    packageLinkPhase({ customElementsManifest: manifest }) {
      const classes = new Set();
      for (const module of manifest.modules) {
        module.declarations = module.declarations.filter(({ tagName }) => tagName);
        for (const element of module.declarations) {
          element.members = element.members?.filter(isPublic);
          classes.add(element.name);
        }
      }
      for (const module of manifest.modules) {
        module.exports = module.exports.filter(({ declaration }) => classes.has(declaration.name));
      }
      // The analyzer lists files in the order the disk returns them.
      const modules = manifest.modules
        .filter(({ exports }) => exports.length > 0)
        .sort((a, b) => a.path.localeCompare(b.path, 'en'));
      manifest.modules = JSON.parse(JSON.stringify(modules), (key, value) =>
        key === 'path' || key === 'module'
          ? value.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/$1.js')
          : value,
      );
    },
  };
}

export default {
  globs: ['src/{board,group,controls,boxes}/*.ts', 'src/{index,group,controls,boxes}.ts'],
  litelement: true,
  packagejson: false,
  plugins: [definitions(), publicSurface()],
};
