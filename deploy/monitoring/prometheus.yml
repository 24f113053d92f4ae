# A Prometheus configuration to start from. The alerts and the dashboard expect the job to be named atoll.
global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - alerts.yml

scrape_configs:
  - job_name: atoll
    authorization:
      credentials_file: viewer-token
    # If the coordinators have a certificate:
    # scheme: https
    # tls_config: {ca_file: ca.pem}
    static_configs:
      # Every coordinator's http.listen, standbys too.
      - targets: ["127.0.0.1:7421"]
