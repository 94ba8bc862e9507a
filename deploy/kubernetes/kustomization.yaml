# Needs a Secret named casmail with CASMAIL_DATABASE_URL, CASMAIL_SECRET_KEY and CASMAIL_API_KEY, and with
# AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY unless the service account has a role.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - services.yaml
images:
  # Where you pushed the image.
  - name: casmail
    newName: casmail
    newTag: 0.2.0
configMapGenerator:
  - name: casmail
    literals:
      - CASMAIL_DOMAIN=import.example.com
      - CASMAIL_PUBLIC_URL=https://cas.example.com
      - CASMAIL_S3_BUCKET=example-statements
      - CASMAIL_S3_REGION=ap-south-1
      - CASMAIL_LOG_FORMAT=json
