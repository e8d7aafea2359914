general-aptitude:
  title: General Aptitude
