"""The tabs that change the inputs."""
