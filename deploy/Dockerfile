# From the project's root: docker build -f deploy/Dockerfile -t casmail .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B --no-transfer-progress -Dquick -DskipTests -pl app -am package

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --no-create-home --home-dir /data --shell /usr/sbin/nologin casmail \
    && install -d -o casmail -g casmail -m 700 /data
COPY --from=build /src/app/target/casmail.jar /opt/casmail/casmail.jar
COPY deploy/casmail /usr/local/bin/casmail

# A number, so that Kubernetes can tell that it is not root.
USER 10001
ENV CASMAIL_DATA_DIR=/data CASMAIL_BIND=0.0.0.0
VOLUME /data
EXPOSE 8080 2525
HEALTHCHECK --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/${CASMAIL_HTTP_PORT:-8080} && printf 'GET /readyz HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["casmail"]
CMD ["serve"]
