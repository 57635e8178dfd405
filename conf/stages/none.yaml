# No training: score or refit the model given as init=MODEL.
{}
