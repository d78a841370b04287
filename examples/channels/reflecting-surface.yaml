# The mean SNR grows with the square of the elements:
#   cnoma sweep examples/channels/reflecting-surface.yaml --vary channel.elements=4,16,64
name: Users behind reflecting surfaces
duration: 1s
users: {count: 10}
channel: {model: ReflectingSurface.java, elements: 16}
