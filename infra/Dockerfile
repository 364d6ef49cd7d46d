FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
# A checkout is built as it is packed. An unpacked tarball is built already, and has no sources.
RUN test -d packages || npm pkg delete scripts.prepare
RUN npm pack && npm install --global --ignore-scripts --prefix /opt/regretlab ./regretlab-*.tgz

FROM node:24-bookworm-slim
COPY --from=build /opt/regretlab /opt/regretlab
ENV PATH=/opt/regretlab/bin:$PATH
RUN mkdir /data && chown node:node /data
USER node
WORKDIR /data
ENTRYPOINT ["regretlab"]
CMD ["--help"]
