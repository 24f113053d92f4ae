# Publishes the status page and the metrics on this machine only. Copy it to compose.override.yaml.
services:
  coordinator:
    ports: ["127.0.0.1:7421:7421"]
