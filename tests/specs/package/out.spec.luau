local fs = require("@lune/fs")
local luau = require("@lune/luau")
local support = require("../../support")

local function listModules(folder, files)
	for _, name in fs.readDir(folder) do
		local path = `{folder}/{name}`
		if fs.isDir(path) and path ~= "out/flamework" then
			listModules(path, files)
		elseif string.find(name, "%.luau$") then
			table.insert(files, path)
		end
	end
	return files
end

local LUAU_GLOBALS = "assert bit32 buffer coroutine error getmetatable ipairs math next pairs pcall rawequal rawget "
	.. "rawlen rawset select setmetatable string table tonumber tostring type typeof unpack utf8 vector xpcall"

-- Loads the package where there is only Luau and a `require` by Instance: reading any other global throws.
local function requireInBareLuau(root)
	local builtIn, loaded = getfenv(), {}
	local function load(module)
		local name = module:GetFullName()
		if loaded[name] == nil then
			local globals = { script = module, require = load }
			for global in string.gmatch(LUAU_GLOBALS, "%S+") do
				globals[global] = builtIn[global]
			end
			setmetatable(globals, {
				__index = function(_, global)
					error(`{name} reads the global {global} as it loads`)
				end,
			})
			local file = `out{string.gsub(string.sub(name, #root:GetFullName() + 1), "%.", "/")}`
			local source = fs.readFile(if fs.isDir(file) then `{file}/init.luau` else `{file}.luau`)
			loaded[name] = setfenv(luau.load(source, { debugName = name }), globals)()
		end
		return loaded[name]
	end
	return load(root)
end

return function()
	describe("the built package", function()
		it("has no trace of the roblox-ts runtime", function()
			local files = listModules("out", {})
			expect(table.find(files, "out/init.luau")).to.be.ok()
			for _, file in files do
				local trace = string.match(fs.readFile(file), "%f[%w_]TS%.%w+")
					or string.match(fs.readFile(file), "%f[%w_]_G%f[^%w_]")
				assert(trace == nil, `{file} uses {trace}`)
			end
		end)

		it("declares the types of every module of its own", function()
			for _, file in listModules("out", {}) do
				local declaration = string.gsub(string.gsub(file, "/init%.luau$", "/index.luau"), "%.luau$", ".d.ts")
				assert(fs.isFile(declaration) or string.find(file, "^out/vendor/"), `{declaration} is missing`)
			end
		end)

		it("loads by plain require, touching no service, Instance, scheduler or _G", function()
			local Keywire = requireInBareLuau(support.realm:find("ReplicatedStorage.Keywire"))
			for _, name in { "createCodec", "createInput", "createNetwork" } do
				support.expectSame(type(Keywire[name]), "function", name)
			end
		end)

		it("creates nothing and sends nothing when a server and a client require it", function()
			local place, packets = support.Place.new(), 0
			place:onPacket(function()
				packets += 1
			end)
			for _, realm in { place.server, place:join("Ada") } do
				local before = #realm.globals.game:GetDescendants()
				realm:require("ReplicatedStorage.Keywire")
				place:advance(1)
				expect(#realm.globals.game:GetDescendants()).to.equal(before)
				support.expectSame(realm.globals._G, {})
			end
			expect(packets).to.equal(0)
		end)
	end)
end
