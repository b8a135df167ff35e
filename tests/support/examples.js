import { filesIn } from './project.js'

/** The sources and tests of an example, by their paths in it. */
export function filesOfExample(name) {
  return Object.fromEntries(
    ['src', 'test'].flatMap((folder) =>
      Object.entries(filesIn(`examples/${name}/${folder}`)).map(([file, text]) => [
        `${folder}/${file}`,
        text,
      ]),
    ),
  )
}

/** The files with one edit, which must apply. */
export function edited(files, name, from, to) {
  if (!files[name].includes(from)) throw new Error(`${name} no longer has ${from}`)
  return { ...files, [name]: files[name].replace(from, to) }
}
