<?xml version="1.0" encoding="UTF-8"?>
<!-- No bindings. With any, Openbox would grab keys and clicks and pass them on later, or not at all. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <desktops><number>1</number></desktops>
  <theme><animateIconify>no</animateIconify></theme>
  <keyboard/>
  <mouse/>
</openbox_config>
