// Built-ins as they were when truefake was loaded, before a test could watch or mock them.
export const apply: typeof Reflect.apply = Reflect.apply
export const construct: typeof Reflect.construct = Reflect.construct
