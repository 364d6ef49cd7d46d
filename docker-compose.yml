# A cluster on one machine; see docs/cluster.md. Set REGRETLAB_REDIS_PASSWORD first.
x-regretlab: &regretlab
  build: { context: ., dockerfile: infra/Dockerfile }
  restart: unless-stopped
  environment:
    REGRETLAB_REDIS_URL: redis://redis:6379
    REGRETLAB_REDIS_PASSWORD: ${REGRETLAB_REDIS_PASSWORD:?choose a password for Redis}
  depends_on:
    redis: { condition: service_healthy }

services:
  # No port is published. infra/compose.open.yml does that for workers on other machines.
  redis:
    image: redis:7
    restart: unless-stopped
    command:
      - redis-server
      - --requirepass
      - ${REGRETLAB_REDIS_PASSWORD:?choose a password for Redis}
      - --appendonly
      - "yes"
      - --maxmemory-policy
      - noeviction
    environment:
      REDISCLI_AUTH: ${REGRETLAB_REDIS_PASSWORD:?choose a password for Redis}
    healthcheck:
      test: redis-cli ping | grep -q PONG
      interval: 2s
      retries: 30
    volumes: ["redis:/data"]

  coordinator:
    <<: *regretlab
    command: [coordinator, --db, /data/regretlab.db]
    volumes: ["store:/data", "${STUDIES:-./experiments}:/studies:ro"]

  worker:
    <<: *regretlab
    command: [worker, --threads, "${WORKER_THREADS:-1}"]

volumes:
  redis:
  store:
