# Copy this to a place outside the repository, fill it in, and apply it. The lab does not start with empty passwords.
apiVersion: v1
kind: Secret
metadata:
  name: shoplab
  namespace: shoplab
stringData:
  SHOPLAB_DB_USER: shoplab
  SHOPLAB_DB_PASSWORD: ""
  # Without a first administrator, each web pod would write a link that creates one to its log.
  SHOPLAB_ADMIN_EMAIL: admin@example.com
  SHOPLAB_ADMIN_PASSWORD: ""
