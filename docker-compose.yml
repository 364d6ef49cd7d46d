# A cluster on one machine; see docs/guides/cluster.md. Set REGRETLAB_REDIS_PASSWORD first, and
# REGRETLAB_TOKEN for the dashboard.
x-regretlab: &regretlab
  build: { context: ., dockerfile: infra/Dockerfile }
  restart: unless-stopped
  environment: &redis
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

  # Without a token it refuses to start, and the rest runs as usual.
  dashboard:
    <<: *regretlab
    command: [serve, --db, /data/regretlab.db, --host, 0.0.0.0, --port, "4680"]
    environment:
      <<: *redis
      REGRETLAB_TOKEN: ${REGRETLAB_TOKEN:-}
    ports: ["127.0.0.1:4680:4680"]
    # Not ":ro": a reader of SQLite's log needs the shared file beside the store.
    volumes: ["store:/data"]

volumes:
  redis:
  store:
