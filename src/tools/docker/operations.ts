import { defineOperation } from '~/engine/operation';
import { shellOption } from '~/formats/shell/shells';

const SHOP = `docker network create shop

docker run -d --name db --network shop \\
  -e POSTGRES_PASSWORD="$DB_PASSWORD" \\
  -v pgdata:/var/lib/postgresql/data \\
  --health-cmd 'pg_isready -U postgres' --health-interval 10s \\
  postgres:17

docker run -d --name web --network shop --restart unless-stopped \\
  -p 8080:80 -v "$(pwd)/site:/usr/share/nginx/html:ro" \\
  nginx:alpine`;

export const dockerRunToCompose = defineOperation({
  id: 'docker-run-to-compose',
  title: 'Docker run to Compose',
  summary: 'Turn one or more docker run commands into a Compose file.',
  keywords: ['docker-compose', 'podman', 'container'],
  input: 'text',
  inputFormat: 'shell',
  output: 'yaml',
  options: { shell: shellOption },
  examples: [
    { input: SHOP, output: /POSTGRES_PASSWORD=\$\{DB_PASSWORD\}.*- \.\/site:.*\nvolumes:\n {2}pgdata:/s },
    {
      input: 'docker run -p 8080:80 nginx',
      output: 'services:\n  nginx:\n    image: nginx\n    ports:\n      - "8080:80"\n',
    },
  ],
  async detect({ text = '' }) {
    const isLikely = /^\s*(#.*\n\s*){0,20}([$#] )?(sudo )?(docker|podman) /.test(text);
    return isLikely ? (await import('./to-compose')).detectDockerRun(text) : undefined;
  },
  run: async (text, { shell }, context) => (await import('./to-compose')).toCompose(text, shell, context),
});

export const operations = [dockerRunToCompose];
