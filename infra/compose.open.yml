# Opens Redis on one address of this machine, which should be on a private network.
services:
  redis:
    ports: ["${REDIS_ADDRESS:?name the address to listen on}:6379:6379"]
