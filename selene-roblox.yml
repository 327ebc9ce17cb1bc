# The globals that Roblox adds to Luau. The headless place checks their members when the tests run.
base: luau
# Under this name Selene knows Luau's string escapes, and runs its Roblox lints.
name: roblox
globals:
    Axes:
        any: true
    BrickColor:
        any: true
    CFrame:
        any: true
    Color3:
        any: true
    ColorSequence:
        any: true
    ColorSequenceKeypoint:
        any: true
    DateTime:
        any: true
    Enum:
        any: true
    Faces:
        any: true
    Font:
        any: true
    Instance:
        any: true
    NumberRange:
        any: true
    NumberSequence:
        any: true
    NumberSequenceKeypoint:
        any: true
    PhysicalProperties:
        any: true
    Random:
        any: true
    Ray:
        any: true
    Rect:
        any: true
    Region3:
        any: true
    TweenInfo:
        any: true
    UDim:
        any: true
    UDim2:
        any: true
    Vector2:
        any: true
    Vector2int16:
        any: true
    Vector3:
        any: true
    Vector3int16:
        any: true
    game:
        any: true
    script:
        any: true
    task:
        any: true
    workspace:
        any: true
    tick:
        args: []
    time:
        args: []
    warn:
        args:
            - type: "..."
    # TestEZ gives these to a spec.
    describe:
        any: true
    it:
        any: true
    itSKIP:
        any: true
    beforeAll:
        any: true
    beforeEach:
        any: true
    afterAll:
        any: true
    afterEach:
        any: true
    expect:
        any: true
