// TypeScript 6 wants a declaration even for an import that binds nothing. As CommonJS, it suits
// both kinds of project.
export {};
