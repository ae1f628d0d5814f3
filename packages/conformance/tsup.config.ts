import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

// Cases check the names of their own classes and functions, which bundling could change.
export default defineConfig({ ...(shared as Options), keepNames: true });
