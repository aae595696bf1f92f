import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { alias } from '../vite.config.ts';
import { citiesModule } from './server/citiesModule.ts';
import { searchEndpoint } from './server/searchEndpoint.ts';
import { tailwindModule } from './server/tailwindModule.ts';

export default defineConfig({
  base: './',
  plugins: [react(), citiesModule(), searchEndpoint(), tailwindModule()],
  resolve: { alias },
  // The cities are one large chunk, which loads after the page has been painted.
  build: { chunkSizeWarningLimit: 3000 },
});
