# The full image has the compilers that SQLite may need.
FROM node:20-bookworm AS build
WORKDIR /source
COPY . .
RUN npm run setup && npm pack && npm install --global --allow-scripts=better-sqlite3 --prefix /opt/regretlab ./regretlab-*.tgz

FROM node:20-bookworm-slim
COPY --from=build /opt/regretlab /opt/regretlab
ENV PATH=/opt/regretlab/bin:$PATH
RUN mkdir /data && chown node:node /data
USER node
WORKDIR /data
ENTRYPOINT ["regretlab"]
CMD ["--help"]
