# Debian and not Alpine, because the Temporal SDK's native core needs glibc.
FROM node:24-bookworm-slim AS base
WORKDIR /app

FROM base AS build
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build

FROM base AS dependencies
COPY package.json package-lock.json .npmrc ./
COPY deploy/prune.js deploy/
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund && node deploy/prune.js

FROM base
# That core checks TLS against the system's certificates, which the slim image lacks.
# hadolint ignore=DL3008
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates && rm -rf /var/lib/apt/lists/*
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json ./
COPY bin bin
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
# The image's user `node`, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 3000
ENTRYPOINT ["node", "/app/bin/vendor-onboarding.js"]
CMD ["api"]
