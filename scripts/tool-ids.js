import { existsSync, readdirSync } from 'node:fs';

export const toolIds = readdirSync('src/tools').filter((id) => existsSync(`src/tools/${id}/tool.ts`));
