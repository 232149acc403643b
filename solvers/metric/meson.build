subdir('bounds')
subdir('routes')
subdir('sensing')
subdir('states')
