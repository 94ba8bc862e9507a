# casmail with PostgreSQL and an S3 store on one machine. The secrets come from .env beside this file.
services:
  casmail:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    image: casmail
    environment:
      CASMAIL_DOMAIN: ${CASMAIL_DOMAIN:-import.localhost}
      CASMAIL_PUBLIC_URL: ${CASMAIL_PUBLIC_URL:-http://localhost:8080}
      CASMAIL_API_KEY: ${CASMAIL_API_KEY:?set it in deploy/.env}
      CASMAIL_SECRET_KEY: ${CASMAIL_SECRET_KEY:?set it in deploy/.env}
      CASMAIL_DATABASE_URL: jdbc:postgresql://postgres/casmail?user=casmail&password=${POSTGRES_PASSWORD:?set it in deploy/.env}
      CASMAIL_S3_BUCKET: statements
      CASMAIL_S3_ENDPOINT: http://s3
      # Only these containers know the name s3, so downloads go through casmail. For presigned links instead,
      # publish the store, give its outside URL as CASMAIL_S3_PUBLIC_ENDPOINT, and remove this line.
      CASMAIL_S3_PRESIGN: "false"
      AWS_ACCESS_KEY_ID: casmail
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET:?set it in deploy/.env}
      AWS_EC2_METADATA_DISABLED: "true"
    ports:
      # Plain HTTP, for a TLS proxy on this machine.
      - 127.0.0.1:8080:8080
      # Set SMTP_LISTEN=25 to take mail from the internet.
      - ${SMTP_LISTEN:-127.0.0.1:2525}:2525
    volumes:
      - spool:/data
    tmpfs:
      - /tmp
    read_only: true
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    mem_limit: 1g
    stop_grace_period: 90s
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
      s3:
        condition: service_started

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: casmail
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in deploy/.env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that first fills the volume listens only on a socket file.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=casmail]
      interval: 5s
      retries: 24
    restart: unless-stopped

  # For a trial. Accepted mail is only as durable as the store, and this one keeps plain files and does not sync them.
  s3:
    image: andrewgaul/s3proxy
    environment:
      S3PROXY_IDENTITY: casmail
      S3PROXY_CREDENTIAL: ${S3_SECRET:?set it in deploy/.env}
      JCLOUDS_PROVIDER: filesystem
      JCLOUDS_FILESYSTEM_BASEDIR: /data
    volumes:
      # A folder is a bucket, so mounting it creates the bucket.
      - pdfs:/data/statements
    restart: unless-stopped

volumes:
  spool:
  database:
  pdfs:
