engineering-mathematics:
  title: Engineering Mathematics
