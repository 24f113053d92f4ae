name: Atoll
version: "${project.version}"
author: The Atoll authors
main: dev.atoll.proxy.waterdog.AtollPlugin
