// TypeScript 6 wants a declaration even for an import that binds nothing.
export {};
