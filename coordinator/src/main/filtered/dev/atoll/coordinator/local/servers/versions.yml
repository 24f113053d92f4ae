nukkit-mot: "@nukkit-mot.version@"
waterdogpe: "@waterdog.version@"
