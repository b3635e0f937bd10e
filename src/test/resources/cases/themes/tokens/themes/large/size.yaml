size: 12px
