extends: ../b
