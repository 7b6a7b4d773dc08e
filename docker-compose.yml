# The whole service on one machine. It needs two secrets in .env, and ENCRYPTION_KEYS for documents: see docs/deployment.md.
name: vendor-onboarding

x-service: &service
  build: .
  env_file:
    - { path: .env, required: false }
  environment:
    HOST: 0.0.0.0
    PORT: 3000
    METRICS_PORT: 9464
    PUBLIC_URL: ${PUBLIC_URL:-http://127.0.0.1:${PORT:-3000}}
    BETTER_AUTH_SECRET: ${BETTER_AUTH_SECRET:?set it in .env, to the output of openssl rand -hex 32}
    DATABASE_URL: postgres://postgres:${POSTGRES_PASSWORD:?set it in .env, to the output of openssl rand -hex 24}@postgres:5432/onboarding
    SMTP_URL: ${SMTP_URL:-smtp://mailpit:1025}
    MAIL_FROM: ${MAIL_FROM:-onboarding@example.com}
    TEMPORAL_ADDRESS: temporal:7233
    TEMPORAL_NAMESPACE: &namespace ${TEMPORAL_NAMESPACE:-default}
    TEMPORAL_UI_URL: ${TEMPORAL_UI_URL:-http://127.0.0.1:8233}
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  # Longer than the 90 s after which a process gives up on a clean stop.
  stop_grace_period: 100s

x-health: &health
  interval: 5s
  timeout: 5s
  retries: 12
  start_period: 30s

x-temporal-job: &temporal-job
  image: temporalio/admin-tools:1.31.2
  entrypoint: [/bin/sh]
  restart: on-failure:10
  volumes: ['./deploy/temporal:/jobs:ro']

services:
  api:
    <<: *service
    command: [api]
    restart: unless-stopped
    ports: ['127.0.0.1:${PORT:-3000}:3000']
    depends_on:
      migrate: { condition: service_completed_successfully }
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:3000/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]

  worker:
    <<: *service
    command: [worker]
    restart: unless-stopped
    depends_on:
      migrate: { condition: service_completed_successfully }
      temporal-namespace: { condition: service_completed_successfully }
    healthcheck:
      <<: *health
      test: [CMD, node, -e, "fetch('http://127.0.0.1:9464/metrics').then(({ ok }) => process.exit(ok ? 0 : 1))"]

  migrate:
    <<: *service
    command: [migrate]
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:18
    restart: unless-stopped
    command: [postgres, -c, max_connections=300]
    shm_size: 256mb
    environment:
      POSTGRES_DB: onboarding
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      <<: *health
      # Over TCP, because the server that sets up a new volume listens on a socket only.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, postgres]

  temporal-schema:
    <<: *temporal-job
    command: [/jobs/schema.sh]
    environment:
      SQL_PLUGIN: postgres12
      SQL_HOST: postgres
      SQL_PORT: 5432
      SQL_USER: postgres
      SQL_PASSWORD: ${POSTGRES_PASSWORD}
    depends_on:
      postgres: { condition: service_healthy }

  temporal:
    image: temporalio/server:1.31.2
    restart: unless-stopped
    environment:
      DB: postgres12
      DB_PORT: 5432
      POSTGRES_SEEDS: postgres
      POSTGRES_USER: postgres
      POSTGRES_PWD: ${POSTGRES_PASSWORD}
      BIND_ON_IP: 0.0.0.0
      DYNAMIC_CONFIG_FILE_PATH: /etc/temporal/config/dynamicconfig/tuning.yaml
    volumes: ['./deploy/temporal/tuning.yaml:/etc/temporal/config/dynamicconfig/tuning.yaml:ro']
    depends_on:
      temporal-schema: { condition: service_completed_successfully }
    healthcheck:
      <<: *health
      test: [CMD, nc, -z, 127.0.0.1, '7233']

  temporal-namespace:
    <<: *temporal-job
    command: [/jobs/namespace.sh]
    environment:
      TEMPORAL_ADDRESS: temporal:7233
      TEMPORAL_NAMESPACE: *namespace
    depends_on:
      temporal: { condition: service_healthy }

  temporal-ui:
    image: temporalio/ui:2.49.1
    restart: unless-stopped
    environment:
      TEMPORAL_ADDRESS: temporal:7233
    ports: ['127.0.0.1:8233:8080']
    depends_on:
      temporal: { condition: service_healthy }

  mailpit:
    image: axllent/mailpit:v1.27.10
    restart: unless-stopped
    environment:
      MP_DATABASE: /data/mailpit.db
    volumes: ['mail:/data']
    ports: ['127.0.0.1:8025:8025']
    healthcheck:
      <<: *health
      test: [CMD, /mailpit, readyz]

volumes:
  postgres:
  mail:
