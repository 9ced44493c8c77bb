use steps;
eval { steps::attempt($_) } for 1, -1, "x";
print steps::summary(), "\n";
