const isPublic = (member) =>
  (member.privacy ?? 'public') === 'public' && !member.static && !member.name.startsWith('#');

/** Keeps the tags and their public members, under the paths they have in the package. */
function publicSurface() {
  return {
    name: 'public-surface',
    packageLinkPhase({ customElementsManifest: manifest }) {
      for (const module of manifest.modules) {
        module.declarations = module.declarations.filter(({ tagName }) => tagName);
        const names = module.declarations.map(({ name }) => name);
        module.exports = module.exports.filter(({ name }) => names.includes(name));
        for (const element of module.declarations) {
          element.members = element.members?.filter(isPublic);
        }
      }
      // The analyzer lists files in the order the disk returns them.
      const modules = manifest.modules
        .filter(({ declarations }) => declarations.length > 0)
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
  globs: ['src/elements/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicSurface()],
};
