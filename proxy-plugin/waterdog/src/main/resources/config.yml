# Every coordinator, as host:port. The proxy finds the one that leads.
coordinators: [127.0.0.1:7420]
# The coordinator's proxy token, or {file: PATH} to keep it elsewhere.
token:
# If the coordinators use TLS, the authority that signed their certificate.
#tls: {ca: ca.crt}
# Unique among the network's proxies.
name:
# When a player must go to a shard with other blocks, items or packs than their game has loaded: reconnect or refuse.
#on-mismatch: reconnect
