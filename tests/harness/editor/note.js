#!/usr/bin/env node
import { appendFileSync } from 'node:fs'

appendFileSync('opened.log', `${process.argv.slice(2).join(':')}\n`)
