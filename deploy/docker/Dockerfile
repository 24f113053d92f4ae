# "atoll deploy images" gathers what this copies, and builds the targets coordinator, shard and proxy.
# The base needs Java 17 or later on its PATH, sh, date, mkdir and chown.
ARG BASE_IMAGE=eclipse-temurin:17-jre

FROM ${BASE_IMAGE} AS base
USER 0
# A new volume takes the owner of the folder that it is mounted on.
RUN mkdir -p /data /config /secrets/coordinator /secrets/redis /secrets/lobby /secrets/game /secrets/proxy \
 && chown -R 10001:10001 /data /secrets
COPY coordinator /opt/atoll/coordinator
COPY bin /opt/atoll/bin
ENV PATH=/opt/atoll/bin:$PATH LANG=C.UTF-8 HOME=/tmp
USER 10001:10001
WORKDIR /tmp
HEALTHCHECK --interval=5s --timeout=5s --start-period=10m --retries=3 CMD ["atoll-health", "ready"]
ENTRYPOINT ["atoll-start"]

FROM base AS coordinator
ENV ATOLL_ADDRESS=127.0.0.1:7420
EXPOSE 7420 7421
CMD ["coordinator"]

FROM base AS shard
COPY shard /opt/atoll
ENV ATOLL_VOUCHED_LOGINS=always
VOLUME /data
EXPOSE 19132/udp
CMD ["shard"]

FROM base AS proxy
COPY proxy /opt/atoll
VOLUME /data
EXPOSE 19132/udp
CMD ["proxy"]
