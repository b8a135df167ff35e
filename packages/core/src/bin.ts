#!/usr/bin/env node
import { runCommand } from './report/command.js'

const { code, output, error } = runCommand(process.argv.slice(2))
if (output) console.log(output)
if (error) console.error(error)
process.exitCode = code
