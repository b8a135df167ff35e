#!/usr/bin/env node
// In the repository, so that a workspace can link the command before it is built.
import '../dist/bin.js'
