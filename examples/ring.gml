graph [
  label "ring"
  node [ id 0 label "Malm&#246;" Longitude 13.0 Latitude 55.6 ]
  node [ id 1 label "G&#246;teborg" Longitude 11.97 Latitude 57.71 ]
  node [ id 2 label "Oslo" Longitude 10.75 Latitude 59.91 ]
  node [ id 3 label "Stockholm" Longitude 18.07 Latitude 59.33 ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
]
