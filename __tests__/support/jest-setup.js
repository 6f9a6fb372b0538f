import { removeScratch } from './files.js'

afterAll(removeScratch)
